import { isNamedKey } from "../keys/characters.ts";
import { ALT, COMMANDING, CONTROL, META, POSITION, SHIFT } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import type { Reading } from "../keys/read.ts";

const MOD = PLATFORM === "mac" ? META : CONTROL;

/** On macOS, Option types characters and moves by words. */
const OPTION = PLATFORM === "mac" ? ALT : 0;

const CARET_KEYS = /^(Arrow|Home|End|Page)/;

/** The keys that work each kind of control that takes no text. */
const OPERATING_KEYS: Record<string, RegExp> = {
  checkbox: /^ /,
  radio: /^( |Arrow)/,
  range: CARET_KEYS,
  a: /^Enter/,
  button: /^( |Enter)/,
};

/** `"text"`, `"select"`, a key of OPERATING_KEYS, or anything else for what is no control. */
function kindOf(element: Element): string | undefined {
  if (/\b(text|search|combo)box\b/.test(element.getAttribute?.("role") ?? "")) return "text";
  const tag = element.localName;
  const name = tag === "input" ? (element as HTMLInputElement).type : tag;
  if (/^(button|summary|submit|reset|image|file|color)$/.test(name)) return "button";
  if (/^(checkbox|radio|range|select)$/.test(name)) return name;
  if (/^(input|textarea)$/.test(tag) || (element as HTMLElement).isContentEditable) return "text";
  return (element as HTMLAnchorElement).href && "a";
}

export function isTextField(element: Element): boolean {
  return kindOf(element) === "text";
}

/** Whether the focused element uses this keystroke itself. */
export function controlKeeps(element: Element, readings: readonly Reading[]): boolean {
  const kind = kindOf(element);
  if (!kind) return false;
  return readings.some(({ key, modifiers }) => {
    if (modifiers & POSITION) return false;
    if (kind === "text") return edits(key, modifiers) || typesOrMoves(key, modifiers);
    if (kind === "select") return typesOrMoves(key, modifiers) || CARET_KEYS.test(key);
    return !(modifiers & COMMANDING) && OPERATING_KEYS[kind]?.test(key);
  });
}

function typesOrMoves(key: string, modifiers: number): boolean {
  const commanding = modifiers & COMMANDING & ~OPTION;
  if (CARET_KEYS.test(key)) return !(commanding & ~MOD);
  return !commanding && (!isNamedKey(key) || /^(Enter|Dead)$/.test(key));
}

/** Deleting, select all, the clipboard, undo and redo. */
function edits(key: string, modifiers: number): boolean {
  if (/^(Backspace|Delete)$/.test(key)) return !(modifiers & ~(MOD | OPTION | SHIFT));
  if (key === "Insert") return modifiers === CONTROL || modifiers === SHIFT;
  return modifiers === MOD ? /^[acvxyz]$/.test(key) : modifiers === (MOD | SHIFT) && /^[vz]$/.test(key);
}
