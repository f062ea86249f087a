import { isNamedKey } from "./characters.ts";
import { POSITION } from "./modifiers.ts";
import { POSITIONS } from "./names.ts";
import { OTHER_CAPS } from "./other-caps.ts";
import { type Press, patternOf } from "./press.ts";
import { usKeyAt } from "./us-layout.ts";

const ASCII = /* @__PURE__ */ Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

/** A visible character that the press's key types, if it types one. A position types what it does on a US keyboard. */
export function characterOf({ key, modifiers, pattern }: Press): string | undefined {
  if (pattern) {
    const expression = patternOf(key);
    // A pattern for other letters names some of them.
    const samples = [...ASCII, ...POSITIONS, ...(key.match(/\P{ASCII}/gu) ?? [])];
    const matching = samples.filter((each) => expression.test(each));
    return matching.map((each) => (isNamedKey(each) ? typedAt(each) : each)).find((each) => each && each !== " ");
  }
  const character = modifiers & POSITION ? typedAt(key) : key;
  return character && character !== " " && !isNamedKey(character) ? character : undefined;
}

function typedAt(code: string): string | undefined {
  return usKeyAt(code) ?? OTHER_CAPS[code] ?? /^Numpad(\d)$/.exec(code)?.[1];
}

/** A position as the character that a US keyboard has there. */
export function onUsKeyboard(press: Press): Press {
  return {
    ...press,
    key: (press.modifiers & POSITION && usKeyAt(press.key)) || press.key,
    modifiers: press.modifiers & ~POSITION,
  };
}
