import { isNonLatin } from "../keys/characters.ts";
import { ALT, COMMANDING, isModifierKey, MODIFIER_BITS } from "../keys/modifiers.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM } from "../keys/platform.ts";
import { type Press, rankOf } from "../keys/press.ts";
import { AS_TYPED, type Reading, readKey, STANDS_FOR } from "../keys/read.ts";
import { writePress } from "../keys/write.ts";

/** The key string that a person would write for this keystroke. None for a lone modifier or an input method. */
export function keyStringFor(event: KeyboardEvent): string | undefined {
  const readings = readKey(event);
  const [exact] = readings;
  if (!exact || isModifierKey(exact.key)) return undefined;

  const asTyped = readings.find(({ rank }) => rank === AS_TYPED);
  const standsFor = readings.find(({ rank }) => rank === STANDS_FOR);
  const withOption = PLATFORM === "mac" && exact.modifiers & ALT;
  // `?` is better than `Shift+/`, but `$mod+Shift+[` than `$mod+{`, and `Alt+x` than `≈`.
  const isSymbol = asTyped && !(asTyped.modifiers & COMMANDING) && (asTyped.key <= "~" || !withOption);
  // `$mod+ü` is on the key's cap, while `$mod+л` is known to everyone as `$mod+k`.
  const isLatinLetter = /^\p{L}$/u.test(exact.key) && !isNonLatin(exact.key) && !withOption;

  const preferred = isSymbol ? asTyped : isLatinLetter ? exact : standsFor;
  return [preferred ?? [], readings]
    .flat()
    .map((reading) => writePress(reading, PLATFORM))
    .find((text) => firesOn(text, readings));
}

/** The key string for a modifier's keydown, with those that are down already. */
export function modifierStringFor(event: KeyboardEvent): string | undefined {
  const [exact] = readKey(event);
  return exact && MODIFIER_BITS.has(exact.key) ? writePress(exact, PLATFORM) : undefined;
}

/** Some readings, such as `Dead` and `Unidentified`, are no key names. */
function firesOn(text: string, readings: readonly Reading[]): boolean {
  try {
    return rankOf(parseKey(text, PLATFORM)[0] as Press, readings) < Infinity;
  } catch {
    return false;
  }
}
