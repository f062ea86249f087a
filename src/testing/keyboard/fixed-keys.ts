// The keys that are the same on every layout.
import { ALT, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";

/** A key of the keyboard, as an event names it. */
export interface Cap {
  key: string;
  code: string;
  keyCode: number;
}

/** It travels with the modifiers' own bits. */
export const ALT_GRAPH = 32;

export interface Modifier extends Cap {
  bit: number;
}

const modifier = (key: string, keyCode: number, bit: number): Modifier[] =>
  ["Left", "Right"].map((side) => ({ key, code: key + side, keyCode, bit }));

/** In the order in which they go down. The left one of each comes first. */
export const MODIFIERS: readonly Modifier[] = [
  ...modifier("Control", 17, CONTROL),
  ...modifier("Meta", 91, META),
  ...modifier("Alt", 18, ALT),
  { key: "AltGraph", code: "AltRight", keyCode: 225, bit: ALT_GRAPH },
  ...modifier("Shift", 16, SHIFT),
];

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Clear: 12,
  Enter: 13,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  PrintScreen: 44,
  Insert: 45,
  Delete: 46,
  ContextMenu: 93,
  NumLock: 144,
  ScrollLock: 145,
};

/** Any key that has a name, such as `Enter`, `F2` or `MediaPlayPause`. */
export function namedKey(name: string): Cap {
  const functionKey = /^F(\d+)$/.exec(name)?.[1];
  return { key: name, code: name, keyCode: functionKey ? 111 + +functionKey : (KEY_CODES[name] ?? 0) };
}

export const SPACE: Cap = { key: " ", code: "Space", keyCode: 32 };

/** With Num Lock on. */
export const NUMPAD: readonly Cap[] = [
  ...Array.from({ length: 10 }, (_, digit) => ({ key: `${digit}`, code: `Numpad${digit}`, keyCode: 96 + digit })),
  { key: "*", code: "NumpadMultiply", keyCode: 106 },
  { key: "+", code: "NumpadAdd", keyCode: 107 },
  { key: "-", code: "NumpadSubtract", keyCode: 109 },
  { key: ".", code: "NumpadDecimal", keyCode: 110 },
  { key: "/", code: "NumpadDivide", keyCode: 111 },
  { key: "=", code: "NumpadEqual", keyCode: 187 },
  { key: ",", code: "NumpadComma", keyCode: 194 },
  { key: "Enter", code: "NumpadEnter", keyCode: 13 },
];

/** What Shift makes of the numpad's digits, from 0 to 9, on Windows and Linux. */
export const NUMPAD_MOVES = "Insert End ArrowDown PageDown ArrowLeft Clear ArrowRight Home ArrowUp PageUp".split(" ");

export function locationOf(code: string): number {
  if (code.startsWith("Numpad")) return 3;
  const side = /^(?:Control|Alt|Shift|Meta)(Left|Right)$/.exec(code)?.[1];
  return side ? (side === "Left" ? 1 : 2) : 0;
}
