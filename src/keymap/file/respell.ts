// How menus and other tools spell keys, and what that is here.
import { KEY_NAMES } from "../../keys/names.ts";
import { parseKey } from "../../keys/parse.ts";

const MODIFIER_SIGNS: Record<string, string> = {
  "⌘": "Meta",
  "⇧": "Shift",
  "⌥": "Alt",
  "⎇": "Alt",
  "⌃": "Control",
  "⎈": "Control",
  "⊞": "Meta",
  "❖": "Meta",
};

/** Each key, and the signs that menus draw for it. */
const KEY_SIGNS = {
  ArrowUp: "↑▲⬆⇡",
  ArrowDown: "↓▼⬇⇣",
  ArrowLeft: "←◀◄⬅⇠",
  ArrowRight: "→▶►➡⇢",
  Backspace: "⌫␈",
  Delete: "⌦␡",
  Escape: "⎋␛",
  Enter: "↩↵⏎⌤⌅⮐",
  Tab: "⇥↹⭾",
  "Shift+Tab": "⇤",
  Space: "␣␠⎵",
  PageUp: "⇞",
  PageDown: "⇟",
  Home: "↖⇱",
  End: "↘⇲",
  CapsLock: "⇪",
  Clear: "⌧",
  Plus: "＋",
  "-": "−",
};

const RESPELLINGS: [foreign: RegExp, ours: string][] = [
  [/(cmd|command|⌘) ?(or|[/|]) ?(ctrl|control)|(ctrl|control) ?(or|[/|]) ?(cmd|command|⌘)/gi, "$$mod+"],
  [/\$mod\+ ?[+-](?= ?\S) ?/g, "$$mod+"],
  [/\^(?=\w)|\bC-/g, "Control+"],
  [/\b[MA]-/g, "Alt+"],
  [/<(\S+?)>/g, "$1"],
  [/\b(pg|page)[ -]?up\b/gi, "PageUp"],
  [/\b(pg|page)[ -]?(dn|down)\b/gi, "PageDown"],
  [/\b(num|keypad|kp)[ _-]?(?=\d|enter)/gi, "Numpad "],
  [/\bspacebar\b/gi, "Space"],
  [/\bstrg\b/gi, "Control"],
  [/ then |(?<=\w) → (?=\w)/gi, " "],
  [/^(.)\1$/g, "$1 $1"],
  [/\ufe0e|\ufe0f/g, ""],
];

/** Whether it is a sign for a key, as against something that the key types. */
export function isMenuSign(character: string): boolean {
  return Object.hasOwn(MODIFIER_SIGNS, character) || !!keyOfSign(character);
}

/** What to write in place of a key string that was copied from elsewhere, if that can be told. */
export function rightSpellingOf(key: string): string | undefined {
  const parts = withNamesJoined(RESPELLINGS.reduce((text, [foreign, ours]) => text.replace(foreign, ours), key))
    .split(/ [,|/] | or /)
    .map(withoutSigns);
  const [whole = ""] = parts;
  if (parts.length === 1 && isKey(whole)) return `write "${whole}"`;

  const keys = parts.flatMap((part) => (isKey(part) ? part : part.split(/(?<=[^\s+])[,|/]\s*/)));
  if (keys.length < 2 || !keys.every(isKey)) return undefined;
  return `write "${keys.join(" ")}" for a sequence, or ${JSON.stringify(keys)} for alternatives`;
}

/** A name may have been written as two words, as in `Numpad 1` or `Caps Lock`. */
function withNamesJoined(text: string): string {
  return text.replace(/\b([a-z]{2,})[ _-](\w+)/gi, (words, first: string, second: string) => {
    const name = KEY_NAMES.get(`${first}${second}`.toLowerCase());
    return name && !isKey(words) ? name : words;
  });
}

function withoutSigns(text: string): string {
  // Modifiers with no key after them are pressed one by one.
  const joiner = [...text].every((each) => each in MODIFIER_SIGNS || each === " ") ? " " : "+";
  return text
    .replace(/(\P{ASCII})( ?\+(?= ?\S) ?| ?)/gu, (all, sign: string, gap: string) => {
      if (sign in MODIFIER_SIGNS) return MODIFIER_SIGNS[sign] + joiner;
      return keyOfSign(sign) ? keyOfSign(sign) + gap : all;
    })
    .replace(/\$mod\+ /g, "$$mod+")
    .trim();
}

function keyOfSign(sign: string): string | undefined {
  return Object.entries(KEY_SIGNS).find(([, signs]) => [...signs].includes(sign))?.[0];
}

function isKey(text: string): boolean {
  try {
    return !!parseKey(text, "linux");
  } catch {
    return false;
  }
}
