import type { Binding } from "../keymap/keymap.ts";
import type { Platform } from "../keys/platform.ts";
import type { Condition } from "../when/expression.ts";
import { canHold } from "../when/satisfy.ts";

// A question that is too hard to answer gets the answer that raises no alarm.

function conditionsOf({ scope, when }: Binding): Condition[] {
  return [scope, when];
}

function builtInsOn(platform: Platform): Record<string, boolean> {
  return { isMac: platform === "mac", isWindows: platform === "win", isLinux: platform === "linux" };
}

function selectorsOf({ scopeWithin, within }: Binding): string[] {
  return [scopeWithin ?? [], within ?? []].flat();
}

/** Whether the first has every selector that the second has, and so is active nowhere else. */
export function liesWithin(inner: Binding, outer: Binding): boolean {
  return selectorsOf(outer).every((selector) => selectorsOf(inner).includes(selector));
}

/** Whether `later` goes first wherever `earlier` would have the key, if their conditions both hold. */
export function outranks(later: Binding, earlier: Binding): boolean {
  // With other selectors, it is the page that decides which is nearer.
  const isAsNear = liesWithin(later, earlier) && liesWithin(earlier, later);
  const reachesAsFar = (field: "inControls" | "evenIfPrevented"): boolean => !!later[field] || !earlier[field];
  return isAsNear && reachesAsFar("inControls") && reachesAsFar("evenIfPrevented");
}

export function canBeActiveTogether(bindings: readonly Binding[], platform: Platform): boolean {
  const sharePlace = bindings.every((a) => bindings.every((b) => liesWithin(a, b) || liesWithin(b, a)));
  return sharePlace && canHold(bindings.flatMap(conditionsOf), [], builtInsOn(platform)) === true;
}

/** Whether one of the others is active whenever the binding is. With no others: whether it never is. */
export function isNeverAlone(binding: Binding, others: readonly Binding[], platform: Platform): boolean {
  return canHold(conditionsOf(binding), others.map(conditionsOf), builtInsOn(platform)) === false;
}
