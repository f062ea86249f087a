// The mouse in a DOM with no layout. It is over the element that the test last sent a mouse event to.
import { globalsOf } from "../../dom/tree.ts";
import { BUTTONS } from "../../keys/pointer.ts";
import { BUTTON_BITS } from "../../pointer/read.ts";
import { flagsOf } from "../keyboard/chords.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import { deltasOf } from "../keyboard/wheel.ts";
import { modifierState, TRAVELS, withFields } from "./events.ts";

const SIGNS = ["pointerover", "pointermove", "pointerdown", "mouseover", "mousemove", "mousedown"];

let place: { target: Element; clientX: number; clientY: number } | undefined;
let buttons = 0;

function notePlace(event: Event): void {
  const { clientX, clientY } = event as MouseEvent;
  place = { target: event.composedPath()[0] as Element, clientX, clientY };
}

export function followPointer(): void {
  for (const type of SIGNS) document.addEventListener(type, notePlace, { capture: true, passive: true });
}

/** Returns whether the page left its default alone. */
export function playMouse(stroke: Stroke): boolean {
  const { target, ...at } = place?.target.isConnected ? place : { target: document.body };
  const view = globalsOf(target);
  const button = BUTTONS.indexOf(stroke.key);

  function send(type: string, more?: object): boolean {
    const fields = { ...flagsOf(stroke.modifiers), ...at, button: Math.max(button, 0), buttons, ...more };
    const Kind =
      type === "wheel" ? view.WheelEvent : (type.startsWith("pointer") && view.PointerEvent) || view.MouseEvent;
    return target.dispatchEvent(
      withFields(new Kind(type, { ...TRAVELS, ...fields }), { ...fields, ...modifierState(stroke.modifiers) }),
    );
  }

  const isDown = stroke.type === "keydown";
  if (button < 0) return !isDown || send("wheel", deltasOf(stroke));
  const others = buttons & ~(BUTTON_BITS[button] as number);
  buttons = isDown ? others | (BUTTON_BITS[button] as number) : others;
  const end = isDown ? "down" : "up";
  const isAllowed =
    send(others ? "pointermove" : `pointer${end}`, { pointerType: "mouse" }) && send(`mouse${end}`, { detail: 1 });
  if (!isDown) send(button ? "auxclick" : "click", { detail: 1 });
  else if (stroke.key === "MouseRight") send("contextmenu");
  return isAllowed;
}
