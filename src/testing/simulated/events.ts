import { globalsOf } from "../../dom/tree.ts";
import { flagsOf } from "../keyboard/chords.ts";
import { locationOf, MODIFIERS } from "../keyboard/fixed-keys.ts";
import type { Stroke } from "../keyboard/strokes.ts";

export const TRAVELS = { bubbles: true, cancelable: true, composed: true };

/** Returns whether the page left its default alone. */
export function dispatchKey(target: Element, stroke: Stroke, type: string = stroke.type): boolean {
  const { key, code, modifiers, repeat = false, text = "" } = stroke;
  const init = { ...TRAVELS, ...flagsOf(modifiers), key, code, repeat, location: locationOf(code) };
  const charCode = type === "keypress" ? text.charCodeAt(0) : 0;
  const keyCode = charCode || stroke.keyCode;
  const event = new (globalsOf(target).KeyboardEvent)(type, init);
  return target.dispatchEvent(withFields(event, { keyCode, charCode, which: keyCode, ...modifierState(modifiers) }));
}

/** happy-dom reports AltGraph whenever Alt is down. */
export function modifierState(modifiers: number): Pick<KeyboardEvent, "getModifierState"> {
  return { getModifierState: (name) => MODIFIERS.some(({ key, bit }) => key === name && modifiers & bit) };
}

/** jsdom and happy-dom each leave out some of an event's fields. */
export function withFields<Made extends Event>(event: Made, fields: object): Made {
  for (const [name, value] of Object.entries(fields)) Object.defineProperty(event, name, { value, configurable: true });
  return event;
}
