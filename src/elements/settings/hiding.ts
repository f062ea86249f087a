import { isSimulated } from "../../dom/later.ts";
import { ancestry, documentOf, globalsOf, isOnPage } from "../../dom/tree.ts";
import { isShown } from "../../page/visibility.ts";

/** Calls back when the element goes out of sight, as in a dialog that closes. Returns a function that stops it. */
export function onceHidden(element: Element, callback: () => void): () => void {
  const { MutationObserver, ResizeObserver } = globalsOf(element);
  function check(): void {
    // A unit test may end during a recording, and take its window away.
    if (isOnPage(documentOf(element)) && !isShown(element)) callback();
  }
  const attributes = new MutationObserver(check);
  for (const node of ancestry(element)) attributes.observe(node, { attributes: true });
  // A popover, and a dialog that fades out, show it only by their size. A unit test has no sizes, and may have a mock.
  const size = isSimulated() ? undefined : new ResizeObserver(check);
  size?.observe(element);
  return () => {
    attributes.disconnect();
    size?.disconnect();
  };
}
