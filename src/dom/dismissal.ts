// What the browser closes on Escape, unless the keydown is prevented.
import { documentOf, hasMatch, matches } from "./tree.ts";

export function hasOpenPopover(page: Document): boolean {
  // The picker of a customizable select is a popover too.
  return hasMatch(page, "[popover]:not([popover=manual]),select", (element) =>
    matches(element, element.hasAttribute("popover") ? ":popover-open" : ":open"),
  );
}

/** Whether a modal dialog is open, and the place at this depth of the path is outside it. */
export function isOutsideModalDialog(path: readonly EventTarget[], depth: number): boolean {
  const dialog = path.findIndex(isModalDialog);
  if (dialog >= 0) return dialog < depth;
  // In a modal dialog focus falls to the body when its button is disabled or removed. All else is inert.
  const page = documentOf(path[0] as Node);
  return path[0] === page.body && hasMatch(page, "dialog[open]", isModalDialog);
}

export function isModalDialog(target: EventTarget): boolean {
  return matches(target, "dialog:modal");
}
