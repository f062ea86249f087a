import { COMMANDING } from "./modifiers.ts";
import { type Reading, STANDS_FOR } from "./read.ts";

/** One step of a key string. */
export interface Press {
  /** A lower-case character, a named key, a position or, with `pattern`, a regular expression's source. */
  key: string;
  modifiers: number;
  /** Modifiers that may be held or not. */
  optional: number;
  pattern?: true;
}

/** Anchored and flagged as tinykeys does it, so that its patterns carry over. */
export function patternOf(source: string): RegExp {
  return new RegExp(`^(?:${source})$`, "iv");
}

export function pressTakes(press: Press, key: string, modifiers: number): boolean {
  return (
    (modifiers | press.optional) === (press.modifiers | press.optional) &&
    (press.pattern ? patternOf(press.key).test(key) : press.key === key)
  );
}

/** The rank of the best reading that the press takes, or Infinity. */
export function rankOf(press: Press, readings: readonly Reading[]): number {
  for (const { key, modifiers, rank } of readings) {
    // A pattern that filters typing must judge the character itself, not the key that it sits on.
    if (press.pattern && rank === STANDS_FOR && !(modifiers & COMMANDING)) break;
    if (pressTakes(press, key, modifiers) && !(press.pattern && /^(Oem|Mouse|Wheel)/.test(key))) return rank;
  }
  return Infinity;
}
