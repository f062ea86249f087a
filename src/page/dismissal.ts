// What the browser closes on Escape, unless the keydown is prevented.

import { inMicrotask } from "../dom/later.ts";
import { documentOf, findAll, isPageWide, matches } from "../dom/tree.ts";
import { DIALOGS, isModalDialog, LISTS } from "./modal.ts";
import { EXPANDED, isOpenPopover, isPopupList, TRIGGER } from "./popup.ts";
import { isShown } from "./visibility.ts";

const OPEN_TRIGGER = `[aria-haspopup]${EXPANDED}:not(input)`;

export function openPopoverIn(page: Document): Element | undefined {
  // The picker of a customizable select is a popover too.
  return findAll(page, "[popover]:not([popover=manual]),select").find((element) =>
    element.hasAttribute("popover") ? isOpenPopover(element) : matches(element, ":open"),
  );
}

/** Whether Escape would close a dialog or a popup, and the place at this depth of the path is outside it. */
export function isOutsideLayer(path: readonly EventTarget[], depth: number): boolean {
  const isPagesOwn = isPageWide(path[depth]);
  // A popup may close through a CloseWatcher. A keymap on an element around it may be what drives it.
  if (isPagesOwn && (matches(path[0] as Node, OPEN_TRIGGER) || path.some(isPopupList))) return true;
  const dialog = path.findIndex(closesOnEscape);
  if (dialog >= 0) return dialog < depth;
  // Focus falls to the body when a modal's button is disabled or removed, and may be anywhere beside one that is not modal.
  const page = documentOf(path[0] as Node);
  return (isPagesOwn || path[0] === page.body) && findAll(page, "dialog[open]").some(closesOnEscape);
}

function closesOnEscape(target: EventTarget): boolean {
  const { closedBy = "none" } = target as { closedBy?: string };
  return isModalDialog(target) || (matches(target, "dialog[open]") && closedBy !== "none");
}

/**
 * Call it before the handler of an Escape that is left to the browser, and what it returns after. If the handler has
 * closed a dialog or a popup, the browser is kept from closing the one beneath as well.
 */
export function guardAgainstSecondClose(event: Event, page: Document): () => void {
  const isOpen = (layer: Element): boolean =>
    layer.isConnected && isShown(layer) && (!matches(layer, TRIGGER) || matches(layer, EXPANDED));
  const open = findAll(page, `${DIALOGS},${LISTS},[popover],${TRIGGER}`).filter(
    (layer) => isOpen(layer) && (!matches(layer, LISTS) || isPopupList(layer)),
  );
  const check = (): void => {
    if (!open.every(isOpen)) event.preventDefault();
  };
  return () => {
    check();
    // Frameworks render in a microtask, which still comes before the browser acts.
    inMicrotask(check);
  };
}
