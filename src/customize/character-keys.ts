import { isRecord } from "../keymap/is-record.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { COMMANDING } from "../keys/modifiers.ts";
import { characterOf } from "../keys/typing.ts";
import type { Changes } from "./changes.ts";

/** The switch is saved as the removal of a command that no app has, so the store stays a plain keymap. */
const SWITCHED_OFF = "-keyfold.characterKeys";

function isSwitch(entry: unknown): boolean {
  return isRecord(entry) && entry.command === SWITCHED_OFF;
}

export function allowsCharacterKeys({ bindings }: Changes): boolean {
  return !bindings.some(isSwitch);
}

export function withCharacterKeys(changes: Changes, allowed: boolean): Changes {
  const others = changes.bindings.filter((entry) => !isSwitch(entry));
  return { ...changes, bindings: allowed ? others : [...others, { command: SWITCHED_OFF }] };
}

/** Whether typing or dictating text could set it off, which is what WCAG 2.1.4 is about. */
export function isCharacterKey({ presses }: Pick<Key, "presses">): boolean {
  return presses.every((press) => !(press.modifiers & COMMANDING) && characterOf(press));
}

export function withoutCharacterKeys(binding: Binding): Binding {
  // A binding that runs nothing, such as a filter on a field, is no shortcut.
  if (!binding.command && !binding.release) return binding;
  const keysOff = binding.keys.filter(isCharacterKey);
  return { ...binding, keys: binding.keys.filter((key) => !keysOff.includes(key)), keysOff };
}
