import { foldCase, isNamedKey, isNonLatin, isSymbolOrDigit } from "./characters.ts";
import { ALT, COMMANDING, CONTROL, META, MODIFIER_BITS, POSITION, SHIFT } from "./modifiers.ts";
import { PLATFORM } from "./platform.ts";
import { keyOfKeyCode, usKeyAt } from "./us-layout.ts";

// How good a reading is, best first.
export const EXACT = 0;
export const AS_TYPED = 1;
export const STANDS_FOR = 2;

/** One way to name a keystroke. */
export interface Reading {
  key: string;
  modifiers: number;
  rank: number;
}

const isMac = PLATFORM === "mac";

/** Every reading of a keystroke, best first; none if it belongs to an input method or to autofill. */
export function readKey(event: KeyboardEvent): Reading[] {
  const readings: Reading[] = [];
  // Safari ends a composition before the Enter that confirms it, leaving only key code 229 to tell.
  // Option with a dead key has that code too, and is a shortcut.
  if (event.isComposing || (event.keyCode === 229 && !(event.key === "Dead" && event.altKey))) return readings;

  someReading(event, (key, modifiers, rank) => {
    // AltGr is held to type a character, so only that character can name the keystroke.
    const namesTheKey = rank === STANDS_FOR || modifiers & POSITION;
    if (!(namesTheKey && isAltGr(event))) readings.push({ key, modifiers, rank });
    return false;
  });
  return readings;
}

/**
 * Offers each possible reading to `accept` until it takes one. This allocates nothing and reads few
 * properties, so that a listener can dismiss an unbound key before `readKey` looks closer.
 */
export function someReading(
  event: KeyboardEvent,
  accept: (key: string, modifiers: number, rank: number) => boolean,
): boolean {
  const { key } = event;
  if (!key) return false;
  const named = isNamedKey(key);
  const typed = named ? key : foldCase(key);
  const held = heldModifiers(event, typed, named);
  const { code } = event;

  if (accept(typed, held, EXACT) || accept(code, held | POSITION, EXACT)) return true;
  if (named ? typed !== "Dead" : typed >= "a" && typed <= "z") return false;

  const typedWith = typingModifiers(typed, held, code);
  if (typedWith && accept(typed, held - typedWith, AS_TYPED)) return true;

  const standIn = standsFor(typed, held, code, event);
  return !!standIn && standIn !== typed && accept(standIn, held, STANDS_FOR);
}

function heldModifiers(event: KeyboardEvent, typed: string, named: boolean): number {
  const held =
    (event.ctrlKey ? CONTROL : 0) |
    (event.altKey ? ALT : 0) |
    (event.shiftKey ? SHIFT : 0) |
    (event.metaKey ? META : 0);
  // A modifier does not modify itself.
  if (named && typed !== "Dead") return held & ~(MODIFIER_BITS.get(typed) ?? 0);
  // Windows may report AltGr as Control and Alt.
  return held & CONTROL && held & ALT && isAltGr(event) ? held - CONTROL - ALT : held;
}

/** Firefox on macOS reports Option as AltGr. */
function isAltGr(event: KeyboardEvent): boolean {
  return !isMac && event.getModifierState?.("AltGraph");
}

/** Those of the held modifiers that it took to type this symbol or digit. */
function typingModifiers(typed: string, held: number, code: string): number {
  const typedWith = held & (isMac ? SHIFT | ALT : SHIFT);
  if (!typedWith || !isSymbolOrDigit(typed)) return 0;
  // Under Command or Control, macOS may report the bare key whatever else is held.
  return isMac && held & (META | CONTROL) && typed === usKeyAt(code) ? 0 : typedWith;
}

/** The Latin letter, digit or punctuation that a key stands for when it typed something else. */
function standsFor(typed: string, held: number, code: string, event: KeyboardEvent): string | undefined {
  // Shift and macOS Option replace the character on the key's cap.
  const replaced = (isMac && held & ALT) || (held & SHIFT && isSymbolOrDigit(typed));
  if (!replaced && !(held & COMMANDING) && !isNonLatin(typed)) return undefined;

  if (code.startsWith("Digit")) return usKeyAt(code);
  if (replaced) return keyOfKeyCode(event.keyCode) ?? usKeyAt(code);
  // Plain ASCII punctuation names the shortcut itself: Dvorak's `Control+,` is not `Control+w`.
  return typed > "~" || typed === "Dead" ? usKeyAt(code) : undefined;
}
