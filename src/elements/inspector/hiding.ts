// What the inspector leaves out of its explanations.
import type { Keystroke } from "../../dispatch/keystroke.ts";
import { documentOf, findAll } from "../../dom/tree.ts";
import { ALT, CONTROL, META } from "../../keys/modifiers.ts";
import { isTextField } from "../../page/controls.ts";
import { holdsSecret, knowsSecret, mayHideFocus, soundsSecret } from "./secrets.ts";

/** Whether the key may be a part of a password, or tell something of one, as Shift and Backspace do. */
export function isSecretKey(keystroke: Keystroke): boolean {
  return holdsSecret(keystroke.path[0]) && isTyping(keystroke);
}

/** Any field may hold a secret that nothing marks as one. */
export function isTypedText(keystroke: Keystroke): boolean {
  const focus = keystroke.path[0] as Element;
  const isCharacter = !/^[A-Z]\w/.test(keystroke.event.key) || keystroke.event.key === "Dead";
  return isCharacter && isTyping(keystroke) && (isTextField(focus) || mayHideFocus(focus));
}

function isTyping({ readings: [reading] }: Keystroke): boolean {
  if (!reading) return true;
  // Control with Alt may be AltGr.
  const isCommand = reading.modifiers & (CONTROL | META) && !(reading.modifiers & ALT);
  return !isCommand && !/^(Enter|Tab|Escape|F\d+)$/.test(reading.key);
}

/** A word such as `edit` or `listView`, or a small count, tells of the app's state and of nobody's secret. */
const PLAIN_STATE = /^([a-z][a-zA-Z-]{0,15}|-?\d{1,2}|)$/;

/** Whether the value of a name in a condition must not be shown. */
export function isSecretValue(name: string, value: unknown, focus: EventTarget | undefined): boolean {
  if (!Array.isArray(value) && !/string|number|bigint|symbol/.test(typeof value)) return false;
  const page = documentOf(focus as Node);
  if (soundsSecret(name) || holdsSecret(focus) || knowsSecret(page)) return true;
  if (Array.isArray(value)) return false;
  const text = String(value);
  const isTyped = (field: Element): boolean => isTextField(field) && (field as HTMLInputElement).value === value;
  return !PLAIN_STATE.test(text) || (!!text && findAll(page, "input,textarea").some(isTyped));
}
