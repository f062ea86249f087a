import { CONTROL, META, MODIFIER_BITS, POSITION } from "./modifiers.ts";
import { OEM_KEYS, POSITIONS } from "./names.ts";
import type { Platform } from "./platform.ts";
import type { Press } from "./press.ts";

const SPELLED_OUT: Record<string, string> = { " ": "Space", "+": "Plus" };

/** The space bar and the plus sign need names, because they separate presses and modifiers. */
export function spellKey(key: string): string {
  return SPELLED_OUT[key] ?? key;
}

/** The names of a set of modifiers, in the order Control, Alt, Shift, Meta. */
export function modifierNames(modifiers: number): string[] {
  return [...MODIFIER_BITS].filter(([, bit]) => modifiers & bit).map(([name]) => name);
}

/** Undoes `parseKey` for one press. Given a platform, its main modifier is written as `$mod`. */
export function writePress({ key, modifiers }: Pick<Press, "key" | "modifiers">, platform?: Platform): string {
  const mod = platform ? modifiers & (platform === "mac" ? META : CONTROL) : 0;
  const oemName = Object.entries(OEM_KEYS).find(([, each]) => each === key)?.[0];
  const name = oemName ?? (modifiers & POSITION && !POSITIONS.includes(key) ? `[${key}]` : spellKey(key));
  return [...(mod ? ["$mod"] : []), ...modifierNames(modifiers & ~mod), name].join("+");
}
