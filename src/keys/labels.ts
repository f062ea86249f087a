import { isNamedKey, isNonLatin } from "./characters.ts";
import { COMMANDING, META, POSITION, SHIFT } from "./modifiers.ts";
import { OTHER_CAPS } from "./other-caps.ts";
import type { Platform } from "./platform.ts";
import type { Press } from "./press.ts";
import { PUNCTUATION_CODES, usKeyAt } from "./us-layout.ts";
import { modifierNames } from "./write.ts";

export const PLATFORM_NAMES: Record<Platform, string> = { mac: "macOS", win: "Windows", linux: "Linux" };

/** From `event.code` to the character on that key, as `navigator.keyboard.getLayoutMap()` gives it. */
export type Layout = Pick<ReadonlyMap<string, string>, "get">;

const PC_LABELS = {
  Control: "Ctrl",
  AltGraph: "AltGr",
  Escape: "Esc",
  ContextMenu: "Menu",
  ArrowUp: "Up",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
};

const POINTER_LABELS: Record<string, string> = {
  MouseLeft: "Click",
  MouseMiddle: "Middle click",
  MouseRight: "Right click",
  MouseBack: "Mouse back",
  MouseForward: "Mouse forward",
  WheelUp: "Wheel up",
  WheelDown: "Wheel down",
  WheelLeft: "Wheel left",
  WheelRight: "Wheel right",
};

const LABELS: Record<Platform, Record<string, string>> = {
  win: { ...PC_LABELS, Meta: "Win" },
  linux: { ...PC_LABELS, Meta: "Super" },
  mac: {
    Control: "⌃",
    Alt: "⌥",
    Shift: "⇧",
    Meta: "⌘",
    CapsLock: "⇪",
    Enter: "↩",
    Escape: "⎋",
    Tab: "⇥",
    Backspace: "⌫",
    Delete: "⌦",
    Home: "↖",
    End: "↘",
    PageUp: "⇞",
    PageDown: "⇟",
    ArrowUp: "↑",
    ArrowDown: "↓",
    ArrowLeft: "←",
    ArrowRight: "→",
  },
};

/** The character or named key that a press is. Without a layout, a position is what it is on a US keyboard. */
export function capOf({ key, modifiers }: Press, layout?: Layout): string {
  if (!(modifiers & POSITION)) return (layout && standInFor(key, modifiers, layout)) || key;
  return (
    (layout?.get(key) || usKeyAt(key)) ??
    OTHER_CAPS[key] ??
    key.replace(/^Numpad|(?<=Control|Alt|Shift|Meta)(Left|Right)$/, "")
  );
}

/** A German keyboard has no key for `[`, and runs `$mod+[` by the Ü that is in its place. */
function standInFor(key: string, modifiers: number, layout: Layout): string | undefined {
  const code = modifiers & COMMANDING && PUNCTUATION_CODES.find((each) => usKeyAt(each) === key);
  const cap = code && layout.get(code);
  // ASCII means itself, but for the dead `^`. A Cyrillic or a Greek cap shows the US character too.
  if (!cap || (cap <= "~" && cap !== "^") || isNonLatin(cap)) return undefined;
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Key${letter}`);
  const codes = [...PUNCTUATION_CODES, ...letters, ...[..."0123456789"].map((digit) => `Digit${digit}`)];
  const hasOwnKey = codes.some((each) => layout.get(each) === key);
  // Shift would make a symbol of anything but a letter with a capital.
  const isReplaced = modifiers & SHIFT && toCapital(cap) === cap;
  return hasOwnKey || isReplaced ? undefined : cap;
}

/** `ß` has no single capital, and stays. */
export function toCapital(character: string): string {
  const capital = character.toUpperCase();
  return capital.length === character.length && !isNamedKey(character) ? capital : character;
}

/** A key as the platform's menus show it. Optional modifiers are left out. */
export function labelOf(presses: readonly Press[], platform: Platform, layout?: Layout): string {
  return presses.map((press) => partsOf(press, platform, layout).join(platform === "mac" ? "" : "+")).join(" ");
}

/** The label of each key that a press takes. */
export function partsOf(press: Press, platform: Platform, layout?: Layout): string[] {
  const { modifiers } = press;
  // Windows names its logo key first.
  const first = platform === "mac" ? 0 : modifiers & META;
  const held = [...modifierNames(first), ...modifierNames(modifiers - first)].map((name) => nameLabel(name, platform));
  return [...held, keyLabel(press, platform, layout)];
}

function keyLabel(press: Press, platform: Platform, layout?: Layout): string {
  if (press.pattern) return patternLabel(press.key, platform, layout);
  const label = nameLabel(capOf(press, layout), platform);
  const side = /^(?:Control|Alt|Shift|Meta)(Left|Right)$/.exec(press.key)?.[1];
  if (side) return `${side} ${label}`;
  return press.key.startsWith("Numpad") ? `Num ${label}` : label;
}

function nameLabel(key: string, platform: Platform): string {
  if (key === " ") return "Space";
  return LABELS[platform][key] ?? POINTER_LABELS[key] ?? toCapital(key).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
}

/** Ranges and lists of keys read as such; anything harder is shown as it is written. */
function patternLabel(source: string, platform: Platform, layout?: Layout): string {
  const simple = source.replace(/^(Digit|Key)(?=\[|\\d)/, "").replace(/^\\d$/, "[0-9]");
  const members = /^\[((?:\w-\w|\w)+)\]$/.exec(simple)?.[1]?.match(/\w-\w|\w/g);
  if (members) return members.map((member) => member.replace("-", "–").toUpperCase()).join("/");
  if (!/^\w+(\|\w+)*$/.test(source)) return `(${source})`;
  return source
    .split("|")
    .map((name) => nameLabel(layout?.get(name) ?? usKeyAt(name) ?? name, platform))
    .join("/");
}
