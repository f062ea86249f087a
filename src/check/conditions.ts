import { type Binding, keysOn } from "../keymap/keymap.ts";
import type { Platform } from "../keys/platform.ts";
import type { Condition } from "../when/expression.ts";
import { canHold } from "../when/satisfy.ts";
import { plainlyCompatible } from "./literals.ts";
import type { Entry } from "./rivals.ts";

// A question that is too hard to answer gets the answer that raises no alarm.

function conditionsOf({ scope, when }: Binding): Condition[] {
  return [scope, when];
}

function builtInsOn(platform: Platform): Record<string, boolean> {
  return { isMac: platform === "mac", isWindows: platform === "win", isLinux: platform === "linux" };
}

/** Whether the first has every selector that the second has, and so is active nowhere else. */
export function liesWithin(inner: Binding, outer: Binding): boolean {
  const has = (selector?: string): boolean => !selector || selector === inner.within || selector === inner.scopeWithin;
  return has(outer.within) && has(outer.scopeWithin);
}

/** Whether `later` goes first wherever `earlier` would have the key, if their conditions both hold. */
export function outranks(later: Binding, earlier: Binding): boolean {
  // With other selectors, it is the page that decides which is nearer.
  const isAsNear = liesWithin(later, earlier) && liesWithin(earlier, later);
  const reachesAsFar = (field: "inControls" | "evenIfPrevented"): boolean => !!later[field] || !earlier[field];
  return isAsNear && reachesAsFar("inControls") && reachesAsFar("evenIfPrevented");
}

const everActive: Record<Platform, WeakMap<Binding, boolean>> = {
  mac: new WeakMap(),
  win: new WeakMap(),
  linux: new WeakMap(),
};

/** `given` fixes the value of further names. */
export function canBeActiveGiven(binding: Binding, platform: Platform, given?: Record<string, boolean>): boolean {
  return canHold(conditionsOf(binding), [], { ...builtInsOn(platform), ...given }) === true;
}

function canBeActive(binding: Binding, platform: Platform): boolean {
  const known = everActive[platform];
  if (!known.has(binding)) known.set(binding, canBeActiveGiven(binding, platform));
  return known.get(binding) as boolean;
}

export function canBeActiveTogether(a: Binding, b: Binding, platform: Platform): boolean {
  return (liesWithin(a, b) || liesWithin(b, a)) && canHoldTogether(a, b, platform);
}

/** Asks only the conditions: whether two selectors meet is up to the page. */
export function canHoldTogether(a: Binding, b: Binding, platform: Platform): boolean {
  if (!canBeActive(a, platform) || !canBeActive(b, platform)) return false;
  return plainlyCompatible(a, b) ?? canHold([a, b].flatMap(conditionsOf), [], builtInsOn(platform)) === true;
}

/** The keys on this platform of the bindings that can ever be active there. */
export function liveEntries(bindings: readonly Binding[], platform: Platform): Entry[] {
  return bindings.flatMap((binding, order) =>
    canBeActive(binding, platform) ? keysOn(binding, platform).map((key) => ({ binding, key, order })) : [],
  );
}

/** Whether one of the others is active whenever the binding is. With no others: whether it never is. */
export function isNeverAlone(binding: Binding, others: readonly Binding[], platform: Platform): boolean {
  return canHold(conditionsOf(binding), others.map(conditionsOf), builtInsOn(platform)) === false;
}
