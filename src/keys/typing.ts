import { isNamedKey } from "./characters.ts";
import { POSITION } from "./modifiers.ts";
import { type Press, patternOf } from "./press.ts";
import { usKeyAt } from "./us-layout.ts";

const SAMPLES = [...Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)), "KeyW", "Digit1"];

/** A visible character that the press's key types on a US keyboard, if it types one. */
export function characterOf({ key, modifiers, pattern }: Press): string | undefined {
  if (pattern) {
    const expression = patternOf(key);
    const sample = SAMPLES.find((each) => expression.test(each));
    return sample && (usKeyAt(sample) ?? sample);
  }
  const character = modifiers & POSITION ? (usKeyAt(key) ?? /^Numpad(\d)$/.exec(key)?.[1]) : key;
  return character && character !== " " && !isNamedKey(character) ? character : undefined;
}

/** A position as the character that a US keyboard has there. */
export function onUsKeyboard(press: Press): Press {
  return {
    ...press,
    key: (press.modifiers & POSITION && usKeyAt(press.key)) || press.key,
    modifiers: press.modifiers & ~POSITION,
  };
}
