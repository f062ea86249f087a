// The names of the mouse's buttons and its wheel, and what the rest of keyfold may ask of `keyfold/pointer`.
import type { Press } from "./press.ts";
import type { Reading } from "./read.ts";

/** By the `button` of their events. */
export const BUTTONS = ["MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward"];

export const WHEELS = ["Wheel", "WheelUp", "WheelDown", "WheelLeft", "WheelRight"];

export function isPointerPress({ key, pattern }: Pick<Press, "key" | "pattern">): boolean {
  return !pattern && (BUTTONS.includes(key) || WHEELS.includes(key));
}

export function isPointerKey({ presses }: { presses: readonly Press[] }): boolean {
  return presses.some(isPointerPress);
}

export interface PointerSupport {
  /** None, unless a button goes down or the wheel turns. */
  read(event: Event): readonly Reading[] | undefined;
  /** Calls back when the press that this event begins has ended. */
  onRelease(event: Event, listener: () => void): void;
  /** Keeps the event, and the rest of its gesture, from the page and from the browser. */
  swallow(event: Event): void;
  /** A framework's widget calls it from its own handler, for each of the events of a gesture. */
  takeTurn(element: Element, capture: boolean, event: Event): void;
  /** The names that React and Solid share for the handlers of those events. */
  buttonProps: readonly string[];
  /** Says that this element hands the wheel to `takeTurn` too, from a passive listener. */
  addWheelWidget(element: Element): void;
}

let support: PointerSupport | undefined;

/** Present once the app has imported `keyfold/pointer`. */
export function pointerSupport(): PointerSupport | undefined {
  return support;
}

export function providePointerSupport(provided: PointerSupport): void {
  support = provided;
}

export function needsPointerImport(key: string): string {
  return `"${key}" needs import "keyfold/pointer"`;
}
