// A library's dialog knows nothing of one of ours on top of it, and takes all that happens there for something outside.
// It listens on the document, often on the way down, so only the window comes earlier.
import { FIRST, listen, together } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";

/** A press outside closes such a dialog, and the wheel is kept from scrolling. Clicks go on, so that buttons work. */
export const POINTER_EVENTS = [
  "pointerdown",
  "pointerup",
  "mousedown",
  "mouseup",
  "touchstart",
  "touchend",
  "touchmove",
  "wheel",
];

/** Keeps the events that `isOurs` picks from the page. Their default actions still happen. Returns a function that stops it. */
export function shield<Heard extends Event>(
  element: Element,
  types: readonly string[],
  isOurs: (event: Heard) => boolean,
): () => void {
  function handle(event: Heard): boolean {
    const isKept = isOurs(event);
    if (isKept) event.stopImmediatePropagation();
    return isKept;
  }
  return together(
    types.map((type) => listen(windowOf(element), type, { handle, capture: true, passive: true, rank: FIRST - 1 })),
  );
}
