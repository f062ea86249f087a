import { byPrecedence, screen } from "../dispatch/judge.ts";
import type { Choice } from "../dispatch/keystroke.ts";
import { allRouters, routersByTarget } from "../dispatch/registry.ts";
import type { Router } from "../dispatch/router.ts";
import { assertTarget } from "../dom/listener.ts";
import { ancestry, focusedIn } from "../dom/tree.ts";
import { keysOn } from "../keymap/keymap.ts";
import { byFirstPress, covers } from "../keys/overlap.ts";
import { PLATFORM } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { type BoundKey, toBoundKey } from "./bound-key.ts";
import { supposePress } from "./suppose.ts";

export interface ListedBinding extends BoundKey {
  /** `shadowed`: another binding takes the key first. */
  status: "active" | "shadowed" | "inactive";
  /** Why it is inactive: its condition is false, the focused control keeps the key, or it has no handler. */
  reason?: "condition" | "control" | "unhandled";
}

/** A choice, with its place in the order in which a keystroke tries them. */
interface Placed {
  choice: Choice;
  turn: number;
}

/**
 * Every key that is bound now or, given an element, every key that a keystroke there would reach.
 * Each is marked as active, shadowed or inactive.
 *
 * @example
 * const usable = listBindings(document.activeElement).filter(({ status }) => status === "active");
 */
export function listBindings(element?: Element | null): ListedBinding[] {
  if (element) {
    assertTarget(element);
    return listFor(routersReachedFrom(element), element);
  }
  const routers = [...allRouters].flatMap((reference) => reference.deref() ?? []);
  if (!routers.length) return [];

  const focus = focusedIn(document);
  const reached = routersReachedFrom(focus);
  const elsewhere = routers.filter((router) => !reached.includes(router));
  return [...listFor(reached, focus), ...elsewhere.flatMap((router) => listFor([router], router.target as Element))];
}

/** In the order of an event: down through those that capture, then up. */
function routersReachedFrom(element: Element): Router[] {
  const nodes = ancestry(element);
  const view = (nodes.at(-1) as Document).defaultView;
  const path = (view ? [...nodes, view] : nodes).map((target) => routersByTarget.get(target) ?? []);
  return [...path.flatMap(([, capture]) => capture ?? []).reverse(), ...path.flatMap(([bubble]) => bubble ?? [])];
}

function listFor(routers: readonly Router[], focus: Element): ListedBinding[] {
  const all: Placed[] = routers.flatMap((router) => choicesOf(router, focus)).map((choice, turn) => ({ choice, turn }));
  const rivalsOf = byFirstPress(
    all.filter(({ choice }) => choice.policy),
    ({ choice }) => choice.key.presses,
  );

  const asWritten = (a: Placed, b: Placed): number =>
    shareTarget(a, b)
      ? a.choice.layer.serial - b.choice.layer.serial || a.choice.order - b.choice.order
      : a.turn - b.turn;

  return all.sort(asWritten).map((placed) => {
    const { choice } = placed;
    if (!choice.policy)
      return toBoundKey(choice, { status: "inactive", reason: choice.outcome as ListedBinding["reason"] } as const);
    const isShadowed = rivalsOf(choice.key.presses).some((rival) => shadows(rival, placed));
    return toBoundKey(choice, { status: isShadowed ? "shadowed" : "active" } as const);
  });
}

/** Every key of the router, best first, each judged as if it had just been pressed. */
function choicesOf(router: Router, focus: Element): Choice[] {
  const choices: Choice[] = [...router.layers].flatMap((layer) =>
    layer.keymap.bindings.flatMap((binding, order) =>
      keysOn(binding, PLATFORM).map((key) => ({ layer, binding, key, order, rank: 0, isPrefix: false })),
    ),
  );
  for (const choice of choices) screen([choice], supposePress(choice.key.presses[0] as Press, focus));
  return choices.sort(byPrecedence);
}

function shareTarget(a: Placed, b: Placed): boolean {
  return a.choice.layer.router === b.choice.layer.router;
}

function shadows(rival: Placed, placed: Placed): boolean {
  const { key, policy } = rival.choice;
  const { presses } = placed.choice.key;
  if (rival.turn >= placed.turn || !covers(key.presses, presses)) return false;
  // On one element, a key and a sequence that starts with it both work.
  if (shareTarget(rival, placed)) return key.presses.length === presses.length;
  return !!(policy?.stopPropagation || policy?.stopImmediatePropagation);
}
