import { inMicrotask } from "./later.ts";
import { FIRST, listen, together } from "./listener.ts";
import { ancestry } from "./tree.ts";
import { focusedElement, listenEverywhere } from "./windows.ts";

const TYPES = ["focusin", "focusout"];

/** Calls back after focus has moved, in any connected window or open shadow root. Returns a function that stops it. */
export function watchFocus(listener: () => void): () => void {
  let stopInRoots: (() => void) | undefined;

  // A move inside a shadow root does not show outside it.
  function listenInRoots(): () => void {
    const roots = ancestry(focusedElement()).filter((node) => node.nodeType === node.DOCUMENT_FRAGMENT_NODE);
    return together(roots.flatMap((root) => TYPES.map((type) => listen(root, type, member))));
  }

  function onMoved(): void {
    if (!stopInRoots) return;
    // Between `focusout` and `focusin` nothing has focus, and the roots must not be let go of then.
    if (focusedElement().localName !== "body") {
      stopInRoots();
      stopInRoots = listenInRoots();
    }
    listener();
  }

  // A framework may be in the middle of removing the element that has focus.
  const member = { handle: () => inMicrotask(onMoved), capture: true, rank: FIRST };
  const stopInWindows = together(TYPES.map((type) => listenEverywhere(type, member)));
  stopInRoots = listenInRoots();
  return () => {
    stopInWindows();
    stopInRoots?.();
    stopInRoots = undefined;
  };
}
