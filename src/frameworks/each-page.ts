import { followWindow, sourceOf } from "../dom/follow-window.ts";
import { isOtherPage, isOutOfReach } from "../dom/origin.ts";
import { windowOf } from "../dom/tree.ts";

/** A hook's `target` may be a frame's window, which drops its listeners with each page, and no render need follow. */
export function keepOnEachPage(target: EventTarget, add: () => () => void): () => void {
  if (!isOutOfReach(target) && !isOtherPage(target)) return add();
  const source = sourceOf((isOutOfReach(target) ? target : windowOf(target as Node)) as Window);
  const isShown = (shown: Window): boolean => target === shown || target === shown.document;
  return followWindow(
    () => source,
    (shown) => (isShown(shown) ? add() : () => {}),
  );
}
