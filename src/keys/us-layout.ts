const PUNCTUATION = ";=,-./`[\\]'";

/** The `event.code` of each character in PUNCTUATION. */
export const PUNCTUATION_CODES =
  "Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote".split(" ");

/** The `event.keyCode` of each character in PUNCTUATION. */
const PUNCTUATION_KEY_CODES = [186, 187, 188, 189, 190, 191, 192, 219, 220, 221, 222];

/** Firefox has numbers of its own for the first, second and fourth. */
const FIREFOX_KEY_CODES = [59, 61, 188, 173];

/** What a US keyboard types at a position. */
export function usKeyAt(code: string): string | undefined {
  if (/^(Key|Digit|Oem.$)/.test(code)) return code.at(-1)?.toLowerCase();
  return code === "Space" ? " " : PUNCTUATION[PUNCTUATION_CODES.indexOf(code)];
}

/** The letter or punctuation that a legacy key code names. It follows the layout, but not the modifiers. */
export function keyOfKeyCode(keyCode: number): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  return PUNCTUATION[PUNCTUATION_KEY_CODES.indexOf(keyCode)] ?? PUNCTUATION[FIREFOX_KEY_CODES.indexOf(keyCode)];
}

/**
 * The name of a punctuation key's Windows key code, which each layout puts where it likes: `Oem/` for the one that
 * is the slash on a US keyboard. A synthetic event may have only its position.
 */
export function oemKeyOf({ keyCode, code }: KeyboardEvent): string | undefined {
  const cap = keyCode ? keyOfKeyCode(keyCode) : usKeyAt(code);
  if (keyCode === 223 || keyCode === 226) return `Oem${keyCode}`;
  return cap && PUNCTUATION.includes(cap) ? `Oem${cap}` : undefined;
}
