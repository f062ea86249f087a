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

export function canBeActiveTogether(bindings: readonly Binding[], platform: Platform): boolean {
  return canHold(bindings.flatMap(conditionsOf), [], builtInsOn(platform)) === true;
}

/** Whether one of the others is active whenever the binding is. With no others: whether it never is. */
export function isNeverAlone(binding: Binding, others: readonly Binding[], platform: Platform): boolean {
  return canHold(conditionsOf(binding), others.map(conditionsOf), builtInsOn(platform)) === false;
}
