// How a widget's keymap comes after its children's handlers in Svelte and Solid, which run those from their root.

import { onKeydown } from "../../dispatch/keydown.ts";
import { pointerSupport } from "../../keys/pointer.ts";
import { findRouter } from "../../registry/routers.ts";

/** For Solid, whose widget has a delegated router. Call it from the element's own handler. */
export function takeTurn(element: Element, event: Event): void {
  const router = findRouter(element, false, true);
  // A portal's events are sent through its parents, though they are not around it on the page.
  if (!router || !event.composedPath().includes(element)) return;
  const wasStopped = event.cancelBubble;
  if (event.type === "keydown") onKeydown(router, event as KeyboardEvent);
  else pointerSupport()?.takeTurn(element, false, event);
  // The event is at Solid's root, whose other listeners are outside this element too. The root may be the document.
  if (!wasStopped && event.cancelBubble) event.stopImmediatePropagation();
}

/** Svelte's `on`. Its listener first runs the handlers inside the element, and calls back unless one stops the event. */
type On = (element: Element, type: string, handler: (event: Event) => void) => () => void;

/** For Svelte, whose widget has a router that listens. Call it before binding. Returns a function that undoes it. */
export function letChildrenGoFirst(element: Element, type: string, on: On): () => void {
  const arrived = new WeakSet<Event>();
  function holdBackIfStopped(event: Event): void {
    if (!arrived.delete(event)) event.stopImmediatePropagation();
  }
  const off = on(element, type, (event) => arrived.add(event));
  element.addEventListener(type, holdBackIfStopped);
  return () => {
    off();
    element.removeEventListener(type, holdBackIfStopped);
  };
}
