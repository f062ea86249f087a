import { PUNCTUATION_CODES } from "./us-layout.ts";

const family = (prefix: string, members: string): string[] => members.split(" ").map((member) => prefix + member);
const series = (length: number, member: (index: number) => string): string[] =>
  Array.from({ length }, (_, index) => member(index));

/** Values of `event.key`. */
const NAMED_KEYS = [
  ...family("", "Enter Tab Space Escape Backspace Delete Insert Home End PageUp PageDown ContextMenu Pause"),
  ...family("", "Control Alt Shift Meta AltGraph CapsLock NumLock ScrollLock PrintScreen"),
  ...family("", "Clear Help Copy Cut Paste Undo Redo Find Convert NonConvert KanaMode"),
  ...family("Arrow", "Up Down Left Right"),
  ...family("Browser", "Back Forward Home Refresh Search Stop Favorites"),
  ...family("Media", "Play Pause PlayPause Stop TrackNext TrackPrevious"),
  ...family("AudioVolume", "Up Down Mute"),
  ...family("Launch", "Mail MediaPlayer Application1 Application2"),
  ...series(24, (index) => `F${index + 1}`),
];

/** Values of `event.code`. */
export const POSITIONS = [
  ...PUNCTUATION_CODES,
  ...series(26, (index) => `Key${String.fromCharCode(65 + index)}`),
  ...series(10, (index) => `Digit${index}`),
  ...series(10, (index) => `Numpad${index}`),
  ...family("Numpad", "Add Subtract Multiply Divide Decimal Comma Equal Enter"),
  ...family("Intl", "Backslash Ro Yen"),
  ...["Control", "Alt", "Shift", "Meta"].flatMap((modifier) => family(modifier, "Left Right")),
];

const ALIASES = {
  ctrl: "Control",
  option: "Alt",
  opt: "Alt",
  cmd: "Meta",
  command: "Meta",
  win: "Meta",
  super: "Meta",
  esc: "Escape",
  return: "Enter",
  del: "Delete",
  ins: "Insert",
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  plus: "+",
  // The rest are VS Code's. It writes the `oem` and `abnt` names on Windows with a non-US layout.
  pausebreak: "Pause",
  launchapp2: "LaunchApplication2",
  numpadseparator: "NumpadComma",
  oem1: "Semicolon",
  oem2: "Slash",
  oem3: "Backquote",
  oem4: "BracketLeft",
  oem5: "Backslash",
  oem6: "BracketRight",
  oem7: "Quote",
  oem8: "Backquote",
  oem102: "IntlBackslash",
  oemplus: "Equal",
  oemcomma: ",",
  oemminus: "-",
  oemperiod: ".",
  abntc1: "IntlRo",
  abntc2: "NumpadComma",
};

/** Every accepted spelling, in lower case and without underscores, and the name that it means. */
export const KEY_NAMES: ReadonlyMap<string, string> = new Map([
  ...[...NAMED_KEYS, ...POSITIONS].map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries(ALIASES),
]);
