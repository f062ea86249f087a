// `customizable: false`.
import { canHoldTogether } from "../check/conditions.ts";
import { actionId } from "../keymap/fingerprint.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { quote } from "../keymap/problems.ts";
import { titleOf } from "../keymap/title.ts";
import { byFirstPress, overlap } from "../keys/overlap.ts";
import { PLATFORM } from "../keys/platform.ts";
import { onUsKeyboard } from "../keys/typing.ts";
import { type Action, defaultKeysOf, idOfWrittenKey, withKeys } from "./actions.ts";

/** Finds the locked binding that a key would get in the way of, if one of these bindings had it. */
export type FindLock = (key: Key, bindings: readonly Binding[]) => Binding | undefined;

export function isLocked({ customizable }: Binding): boolean {
  return customizable === false;
}

export function indexLocks(defaults: readonly Binding[]): FindLock {
  // `[KeyS]` is no way round a lock on `s`.
  const locks = defaults
    .filter(isLocked)
    .flatMap((binding) => binding.keys.map(({ presses }) => ({ binding, presses: presses.map(onUsKeyboard) })));
  const locksNear = byFirstPress(locks, ({ presses }) => presses);

  return (key, bindings) => {
    const presses = key.presses.map(onUsKeyboard);
    const meets = (locked: Binding): boolean =>
      bindings.some((binding) => actionId(binding) !== actionId(locked) && canHoldTogether(binding, locked, PLATFORM));
    return locksNear(presses).find((lock) => overlap(lock.presses, presses) && meets(lock.binding))?.binding;
  };
}

export function whyLocked({ command }: Pick<Binding, "command">): string {
  return `the keys of ${quote(`${command}`)} cannot be changed (customizable: false)`;
}

export function whyKeyLocked({ text }: Key, lock: Binding): string {
  const owner = lock.command || lock.release ? quote(titleOf(lock)) : "the app";
  return `${quote(text)} belongs to ${owner}, and cannot be given to another command (customizable: false)`;
}

/** Why the action may not have these keys, if it may not. A key that the app itself gave it is always allowed. */
export function refusalOf(action: Action, keys: readonly Key[], findLock: FindLock): string | undefined {
  if (action.defaults.every(isLocked)) return whyLocked(action);
  const own = new Set(defaultKeysOf(action).map(idOfWrittenKey));
  for (const key of keys) {
    const lock = !own.has(idOfWrittenKey(key)) && findLock(key, withKeys(action, [key]));
    if (lock) return whyKeyLocked(key, lock);
  }
  return undefined;
}
