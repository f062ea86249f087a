import type { Keystroke } from "../../dispatch/keystroke.ts";
import { matches } from "../../dom/tree.ts";
import { ALT, CONTROL, META } from "../../keys/modifiers.ts";
import { isTextField } from "../../page/controls.ts";

/** A password that is being shown has another `type`, and still its `autocomplete`. */
const SECRET = "input[type=password],[autocomplete*=password],[autocomplete*=one-time-code],[autocomplete*=cc-]";

const OPEN_FIELD = "input,textarea,[contenteditable],[contenteditable] *,[role],[tabindex]";

const onceSecret = new WeakSet<EventTarget>();

/** Whether this is, or has been, a password field. A closed shadow root may have one. */
export function holdsSecret(focus: EventTarget | undefined): boolean {
  const element = focus as Element;
  if (matches(element, SECRET)) onceSecret.add(element);
  return onceSecret.has(element) || (isTextField(element) && !matches(element, OPEN_FIELD));
}

/** Whether the key may be a part of a password, or tell something of one, as Shift and Backspace do. */
export function isSecret({ path, readings: [reading] }: Keystroke): boolean {
  if (!holdsSecret(path[0])) return false;
  if (!reading) return true;
  // Control with Alt may be AltGr.
  const isCommand = reading.modifiers & (CONTROL | META) && !(reading.modifiers & ALT);
  return !isCommand && !/^(Enter|Tab|Escape|F\d+)$/.test(reading.key);
}
