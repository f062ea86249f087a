// A library's dialog closes on any Escape. It listens on the document, often on the way down, so only the window comes earlier.
import { FIRST, listen } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";

/** Keeps an Escape, and its repeats, from the page if `backOut` had something to end. Returns a function that stops it. */
export function takeEscape(host: HTMLElement, backOut: () => boolean): () => void {
  let isTaken = false;
  function handle(event: KeyboardEvent): boolean {
    const hasModifier = event.ctrlKey || event.altKey || event.shiftKey || event.metaKey;
    if (event.key !== "Escape" || hasModifier) return false;
    if (!event.repeat) isTaken = event.composedPath().includes(host) && backOut();
    if (!isTaken) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }
  // A recording takes every key, so this must come before it.
  return listen(windowOf(host), "keydown", { handle, capture: true, rank: FIRST + 1 });
}
