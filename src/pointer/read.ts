// From an event of the mouse to the keys that it stands for.
import { SHIFT } from "../keys/modifiers.ts";
import { BUTTONS } from "../keys/pointer.ts";
import { EXACT, heldModifiers, type Reading } from "../keys/read.ts";

/** A button that goes down while another is down comes as a `pointermove`. */
export const BUTTON_EVENTS = ["pointerdown", "pointermove"];

/** Each button's bit in `buttons`. */
export const BUTTON_BITS = [1, 4, 2, 8, 16];

/** A router remembers its keys for each array of readings, so the arrays are kept. */
const known: Record<string, Reading[][]> = {};

export function readPointer(event: Event): readonly Reading[] | undefined {
  const isWheel = event.type === "wheel";
  const button = isWheel ? undefined : buttonOf(event as PointerEvent);
  if (!isWheel && !button) return undefined;
  const modifiers = heldModifiers(event as KeyboardEvent);
  const key = button ?? directionOf(event as WheelEvent, modifiers);
  return ((known[key] ??= [])[modifiers] ??= (button || key === "Wheel" ? [key] : [key, "Wheel"]).map(
    (name, index) => ({
      key: name,
      modifiers,
      rank: EXACT + index,
    }),
  ));
}

function buttonOf({ type, button, buttons, pointerType }: PointerEvent): string | undefined {
  const bit = BUTTON_BITS[button] ?? 0;
  const goesDown = type === "pointerdown" || (type === "pointermove" && buttons & bit && buttons !== bit);
  return goesDown && pointerType !== "touch" ? BUTTONS[button] : undefined;
}

/** A Mac turns the wheel sideways under Shift. */
function directionOf({ deltaX, deltaY }: WheelEvent, modifiers: number): string {
  const isSideways = Math.abs(deltaX) > Math.abs(deltaY);
  const delta = isSideways ? deltaX : deltaY;
  if (!delta) return "Wheel";
  if (isSideways && !(modifiers & SHIFT)) return delta < 0 ? "WheelLeft" : "WheelRight";
  return delta < 0 ? "WheelUp" : "WheelDown";
}
