import { judge } from "../dispatch/judge.ts";
import { byPrecedence, goesBefore, type Match, type Obstacle } from "../dispatch/resolve.ts";
import { attempt } from "../dom/attempt.ts";
import { assertTarget } from "../dom/listener.ts";
import { once } from "../dom/once.ts";
import { documentOf, isOnPage, isPageWide, matches, pathFrom } from "../dom/tree.ts";
import { focusedElement } from "../dom/windows.ts";
import { groupBy } from "../keymap/group-by.ts";
import { byFirstPress, covers } from "../keys/overlap.ts";
import { isPointerKey } from "../keys/pointer.ts";
import type { Press } from "../keys/press.ts";
import { hasOpenModal, isInModal } from "../page/modal.ts";
import { keysOf } from "../registry/key-index.ts";
import type { Router } from "../registry/layer.ts";
import { allRouters, routersInTurn } from "../registry/routers.ts";
import { type BoundKey, toBoundKey } from "./bound-key.ts";
import { supposePress } from "./suppose.ts";

export interface ListedBinding extends BoundKey {
  /** `shadowed`: another binding takes the key first. */
  status: "active" | "shadowed" | "inactive";
  /** Why it is inactive. */
  reason?: Obstacle;
}

/**
 * Every key that is bound now or, given an element, every key that a keystroke there would reach.
 * Each is marked as active, shadowed or inactive.
 *
 * @example
 * const usable = listBindings(document.activeElement).filter(({ status }) => status === "active");
 */
export function listBindings(element?: Element | null): ListedBinding[] {
  return (element ? listAt(element) : listAll()).map(({ match, status }) =>
    toBoundKey(match, match.outcome ? { status, reason: match.outcome as Obstacle } : { status }),
  );
}

export interface Listed {
  match: Match;
  status: ListedBinding["status"];
}

export function listAt(element: Element): Listed[] {
  assertTarget(element);
  const inModal = once(() => isInModal(element));
  return listFor(routersInTurn(pathFrom(element)), element, inModal);
}

function listAll(): Listed[] {
  const routers = allRouters();
  if (!routers.length) return [];

  const focus = focusedElement();
  const inModal = once(() => hasOpenModal(document) || hasOpenModal(focus.ownerDocument));
  const reached = routersInTurn(pathFrom(focus));
  const elsewhere = routers.filter((router) => !reached.includes(router));
  return [
    ...listFor(reached, focus, inModal),
    ...elsewhere.flatMap((router) => listFor([router], router.target as Element, inModal)),
  ];
}

function listFor(routers: readonly Router[], focus: Element, inModal: () => boolean): Listed[] {
  const byRouter = routers.map((router) => judgedKeysOf(router, focus, inModal));
  const inTurn = byRouter.flatMap((matches) => matches.filter(({ outcome }) => !outcome).sort(byPrecedence));
  const turns = new Map(inTurn.map((match, turn) => [match, turn]));
  const rivalsOf = byFirstPress(inTurn, ({ key }) => key.presses);

  function isShadowed(match: Match): boolean {
    const comesFirst = (rival: Match): boolean => (turns.get(rival) as number) < (turns.get(match) as number);
    return rivalsOf(match.key.presses).some((rival) => comesFirst(rival) && shadows(rival, match));
  }

  const asWritten = byRouter.flatMap((matches) => matches.reverse());
  return asWritten.map((match) => ({
    match,
    status: match.outcome ? "inactive" : isShadowed(match) ? "shadowed" : "active",
  }));
}

/** Every key of the router, each judged as if it had just been pressed. */
function judgedKeysOf(router: Router, focus: Element, inModal: () => boolean): Match[] {
  const found = keysOf(router.layers).map((key): Match => ({ ...key, rank: 0, isPrefix: false, distance: Infinity }));
  const firstPressOf = ({ key }: Match): Press => key.presses[0] as Press;
  const situationOf = (match: Match): unknown =>
    isPointerKey(match.key) ? match : JSON.stringify(firstPressOf(match));
  for (const alike of groupBy(found, situationOf).values()) {
    const place = isPointerKey(alike[0].key) ? placeToPointAt(alike[0]) : focus;
    judge(alike, { ...supposePress(firstPressOf(alike[0]), place), inModal });
  }
  return found;
}

/** The focus is nothing to the mouse, which can go wherever its binding applies. */
function placeToPointAt({ layer, binding }: Match): Element {
  const { target } = layer.router;
  const home = isPageWide(target) ? documentOf(target as Node).documentElement : (target as Element);
  const selector = binding.within ?? binding.scopeWithin;
  return (selector && !matches(home, selector) && attempt(() => home.querySelector(selector))) || home;
}

/** The buttons and wheels of the keymaps that are not around this element. They work all the same. */
export function listPointerElsewhere(element: Element): Listed[] {
  const around = routersInTurn(pathFrom(element));
  const hasPointerKey = ({ layers }: Router): boolean =>
    [...layers].some(({ keymap }) => keymap.bindings.some(({ keys }) => keys.some(isPointerKey)));
  const inModal = once(() => isInModal(element));
  return allRouters()
    .filter((router) => !around.includes(router) && hasPointerKey(router) && isOnPage(router.target))
    .flatMap((router) => listFor([router], element, inModal))
    .filter(({ match }) => isPointerKey(match.key));
}

function shadows(earlier: Match, match: Match): boolean {
  const { key, layer, policy } = earlier;
  const { presses } = match.key;
  if (!covers(key.presses, presses)) return false;
  // The mouse can be in either's place.
  if (isPointerKey(key) && earlier.binding.within && earlier.binding.within !== match.binding.within) return false;
  // A key runs when the wait for a sequence that starts with it comes to nothing.
  if (key.presses.length > presses.length) return false;
  if (layer.router !== match.layer.router) return !!(policy?.stopPropagation || policy?.stopImmediatePropagation);
  // On one element, the sequence works too, unless the key does not wait.
  return key.presses.length === presses.length || goesBefore(earlier, match);
}
