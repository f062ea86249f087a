// What the browser closes on Escape, unless the keydown is prevented.
import { isModalDialog } from "./modal.ts";
import { isOpenPopover, isPopupList } from "./popup.ts";
import { documentOf, hasMatch, isPageWide, matches } from "./tree.ts";

const OPEN_TRIGGER = "[aria-haspopup][aria-expanded=true]:not(input)";

export function hasOpenPopover(page: Document): boolean {
  // The picker of a customizable select is a popover too.
  return hasMatch(page, "[popover]:not([popover=manual]),select", (element) =>
    element.hasAttribute("popover") ? isOpenPopover(element) : matches(element, ":open"),
  );
}

/** Whether Escape would close a modal dialog or a popup, and the place at this depth of the path is outside it. */
export function isOutsideLayer(path: readonly EventTarget[], depth: number): boolean {
  // A popup may close through a CloseWatcher. A keymap on an element around it may be what drives it.
  if (isPageWide(path[depth]) && (matches(path[0] as Node, OPEN_TRIGGER) || path.some(isPopupList))) return true;
  const dialog = path.findIndex(isModalDialog);
  if (dialog >= 0) return dialog < depth;
  // In a modal dialog focus falls to the body when its button is disabled or removed. All else is inert.
  const page = documentOf(path[0] as Node);
  return path[0] === page.body && hasMatch(page, "dialog[open]", isModalDialog);
}
