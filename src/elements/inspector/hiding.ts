// What the inspector leaves out of its explanations.

import type { Keystroke } from "../../dispatch/keystroke.ts";
import { documentOf, findAll, matches } from "../../dom/tree.ts";
import { isNamedKey } from "../../keys/characters.ts";
import { ALT, CONTROL, META } from "../../keys/modifiers.ts";
import { isPointerPress } from "../../keys/pointer.ts";
import { isTextField } from "../../page/controls.ts";
import { hasSecretName, soundsSecret } from "./secret-names.ts";
import { holdsSecret, knowsSecret, mayHideFocus } from "./secrets.ts";

/** Whether the key may be a part of a password, or tell something of one, as Shift and Backspace do. */
export function isSecretKey(keystroke: Keystroke): boolean {
  const focus = keystroke.path[0] as Element;
  // The field is looked at for every key, because this may be the shortcut that reveals it.
  return (holdsSecret(focus) || (isCharacter(keystroke) && isPinPad(focus))) && isTyping(keystroke);
}

/** Any field may hold a secret that nothing marks as one. */
export function isTypedText(keystroke: Keystroke): boolean {
  return isCharacter(keystroke) && isTyping(keystroke) && mayTakeText(keystroke.path[0] as Element);
}

/** It is no field, and only listens to keys. */
function isPinPad(focus: Element): boolean {
  return matches(focus, "[tabindex]") && hasSecretName(focus);
}

function mayTakeText(focus: Element): boolean {
  return isTextField(focus) || mayHideFocus(focus);
}

/** Autofill sends a keydown with no `key`. */
function isCharacter({ event: { key = "" } }: Keystroke): boolean {
  return !isNamedKey(key) || key === "Dead";
}

function isTyping({ readings: [reading] }: Keystroke): boolean {
  if (!reading) return true;
  if (isPointerPress(reading)) return false;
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
  if (name.startsWith("event.") && mayTakeText(focus as Element)) return true;
  const text = String(value);
  const isTyped = (field: Element): boolean => isTextField(field) && (field as HTMLInputElement).value === value;
  return !PLAIN_STATE.test(text) || (!!text && findAll(page, "input,textarea").some(isTyped));
}
