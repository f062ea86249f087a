// Under a native modal the panel is inert, and the browser sends the pointer to whatever lies beneath it. So the panel
// goes by where the pointer is, and not by an event's target.
import { FIRST, listen, together } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";
import { POINTER_EVENTS } from "../shared/shield.ts";

const CLICKS = ["click", "dblclick", "auxclick", "contextmenu"];

/** These have a default that the page must not get: focus, scrolling, or what a control beneath would do. */
const PREVENTED = /^(mousedown|wheel|click|dblclick|auxclick)$/;

/** Keeps the pointer over the panel from the page, and works the panel's button and lists. Returns the undo. */
export function takePointer(panel: HTMLElement, onButton: () => void): () => void {
  const view = windowOf(panel);
  let isPressed = false;

  function handle(event: MouseEvent): boolean {
    // A click by the keyboard or by a script has no place.
    const hasPlace = event.isTrusted && (event.type !== "click" || event.detail > 0);
    const isOver = (element: Element): boolean =>
      event.composedPath().includes(element) || (hasPlace && contains(element, event));
    const isOurs = isOver(panel);
    if (event.type === "pointerdown") isPressed = isOurs;
    // A drag of the app's own may end over the panel.
    if (!isOurs || (event.isTrusted && !isPressed && /up|end|move|click/.test(event.type))) return false;

    event.stopImmediatePropagation();
    if (PREVENTED.test(event.type)) event.preventDefault();
    if (event.type === "click" && [...panel.querySelectorAll("button")].some(isOver)) onButton();
    // A list that scrolled by itself would be a stop for the Tab key.
    const list = event.type === "wheel" && [...panel.querySelectorAll("ul")].find(isOver);
    if (list) list.scrollTop += (event as WheelEvent).deltaY;
    return true;
  }

  /** A dialog with `closedby="any"` takes the press for one on its backdrop. */
  function keepDialog(cancel: Event): void {
    if (isPressed) cancel.preventDefault();
  }

  return together([
    ...[...POINTER_EVENTS, ...CLICKS].map((type) =>
      listen(view, type, { handle, capture: true, passive: type.startsWith("touch"), rank: FIRST }),
    ),
    listen(view, "cancel", { handle: keepDialog, capture: true }),
    listen(view, "keydown", { handle: () => void (isPressed = false), capture: true, passive: true, rank: FIRST }),
  ]);
}

function contains(element: Element, { clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}
