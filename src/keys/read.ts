import { foldCase, isNamedKey, isNonLatin, isSymbolOrDigit } from "./characters.ts";
import { ALT, COMMANDING, CONTROL, META, MODIFIER_BITS, POSITION, SHIFT } from "./modifiers.ts";
import { PLATFORM, type Platform } from "./platform.ts";
import { keyOfKeyCode, oemKeyOf, usKeyAt } from "./us-layout.ts";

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

/** Every reading of a keystroke, best first; none if it belongs to an input method or to autofill. */
export function readKey(
  event: KeyboardEvent,
  readings: readonly Reading[] = possibleReadings(event, heldModifiers(event)),
  platform: Platform = PLATFORM,
  keyCode: number = event.keyCode,
): readonly Reading[] {
  // Safari ends a composition before the Enter that confirms it, leaving only key code 229 to tell.
  // Option with a dead key has that code too, and is a shortcut.
  if (event.isComposing || (keyCode === 229 && !(event.key === "Dead" && event.altKey))) return [];
  if (!isAltGr(event, platform)) return readings;
  // AltGr is held to type a character, so only that character can name the keystroke.
  return readings.filter(({ modifiers, rank }) => rank !== STANDS_FOR && !(modifiers & POSITION));
}

export function heldModifiers(event: KeyboardEvent, platform: Platform = PLATFORM): number {
  const held =
    (event.ctrlKey ? CONTROL : 0) |
    (event.altKey ? ALT : 0) |
    (event.shiftKey ? SHIFT : 0) |
    (event.metaKey ? META : 0);
  // Windows may report AltGr as Control and Alt.
  const isTyping =
    held & CONTROL && held & ALT && isAltGr(event, platform) && (!isNamedKey(event.key) || event.key === "Dead");
  return isTyping ? held - CONTROL - ALT : held;
}

/** A named key, a Latin letter, and ASCII that is typed without a modifier mean only themselves. */
export function isPlain(key: string | undefined, held: number): boolean {
  if (!key) return true;
  return isNamedKey(key) ? key !== "Dead" : /^[a-z]$/i.test(key) || (!held && key <= "~");
}

/** The rule for every layout: what was typed, then that without the modifiers that typed it, then what it stands for. */
export function possibleReadings(event: KeyboardEvent, held: number, platform: Platform = PLATFORM): Reading[] {
  // An event from a script may have no `code`.
  const { key, code = "" } = event;
  if (!key) return [];
  const typed = isNamedKey(key) ? key : foldCase(key);
  // A modifier does not modify itself.
  const modifiers = held & ~(MODIFIER_BITS.get(key) ?? 0);

  const readings = [{ key: typed, modifiers, rank: EXACT }];
  if (code) readings.push({ key: code, modifiers: modifiers | POSITION, rank: EXACT });
  const oemKey = oemKeyOf(event);
  if (oemKey) readings.push({ key: oemKey, modifiers: modifiers | POSITION, rank: EXACT });
  if (isPlain(key, held)) return readings;

  const isMac = platform === "mac";
  const typedWith = typingModifiers(typed, held, code, isMac);
  if (typedWith) readings.push({ key: typed, modifiers: held - typedWith, rank: AS_TYPED });
  const standIn = standsFor(typed, held, event, isMac);
  if (standIn && standIn !== typed) readings.push({ key: standIn, modifiers, rank: STANDS_FOR });
  return readings;
}

/** Firefox on macOS reports Option as AltGr. */
function isAltGr(event: KeyboardEvent, platform: Platform): boolean {
  return platform !== "mac" && event.getModifierState?.("AltGraph");
}

/** Those of the held modifiers that it took to type this symbol or digit. */
function typingModifiers(typed: string, held: number, code: string, isMac: boolean): number {
  const typedWith = held & (isMac ? SHIFT | ALT : SHIFT);
  if (!typedWith || !isSymbolOrDigit(typed)) return 0;
  // Under Command or Control, macOS may report the bare key whatever else is held.
  return isMac && held & (META | CONTROL) && typed === usKeyAt(code) ? 0 : typedWith;
}

/** The Latin letter, digit or punctuation that a key stands for when it typed something else. */
function standsFor(
  typed: string,
  held: number,
  { code = "", keyCode }: KeyboardEvent,
  isMac: boolean,
): string | undefined {
  // Shift and macOS Option replace the character on the key's cap.
  const replaced = (isMac && held & ALT) || (held & SHIFT && isSymbolOrDigit(typed));
  if (!replaced && !(held & COMMANDING) && !isNonLatin(typed)) return undefined;

  if (code.startsWith("Digit")) return usKeyAt(code);
  if (replaced) return keyOfKeyCode(keyCode) ?? usKeyAt(code);
  // Plain ASCII punctuation names the shortcut itself: Dvorak's `Control+,` is not `Control+w`.
  return typed > "~" || typed === "Dead" ? usKeyAt(code) : undefined;
}
