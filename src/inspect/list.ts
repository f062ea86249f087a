import { judge } from "../dispatch/judge.ts";
import { byPrecedence, goesBefore, type Match, type Obstacle } from "../dispatch/resolve.ts";
import { assertTarget } from "../dom/listener.ts";
import { once } from "../dom/once.ts";
import { pathFrom } from "../dom/tree.ts";
import { focusedElement } from "../dom/windows.ts";
import { groupBy } from "../keymap/group-by.ts";
import { byFirstPress, covers } from "../keys/overlap.ts";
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
  const matches = keysOf(router.layers).map((key): Match => ({ ...key, rank: 0, isPrefix: false, distance: Infinity }));
  const firstPressOf = ({ key }: Match): Press => key.presses[0] as Press;
  for (const alike of groupBy(matches, (match) => JSON.stringify(firstPressOf(match))).values()) {
    judge(alike, { ...supposePress(firstPressOf(alike[0]), focus), inModal });
  }
  return matches;
}

function shadows(earlier: Match, match: Match): boolean {
  const { key, layer, policy } = earlier;
  const { presses } = match.key;
  if (!covers(key.presses, presses)) return false;
  // A key runs when the wait for a sequence that starts with it comes to nothing.
  if (key.presses.length > presses.length) return false;
  if (layer.router !== match.layer.router) return !!(policy?.stopPropagation || policy?.stopImmediatePropagation);
  // On one element, the sequence works too, unless the key does not wait.
  return key.presses.length === presses.length || goesBefore(earlier, match);
}
