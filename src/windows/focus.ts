// Finds the focus among the connected windows.
import { focusedIn } from "../dom/tree.ts";
import { connected, type FocusFinder } from "../dom/windows.ts";

export const acrossWindows: FocusFinder = { pageInUse, focusedFrom };

function pageInUse(): Document {
  const views = [...connected];
  const inUse =
    views.find((view) => view === (window.event as UIEvent | undefined)?.view) ??
    (document.hasFocus() ? undefined : views.find((view) => view.document.hasFocus()));
  return (inUse ?? window).document;
}

function focusedFrom(page: Document): Element {
  const element = focusedIn(page);
  const inner = (element as HTMLIFrameElement).contentDocument;
  const focus = inner?.documentElement && focusedFrom(inner);
  return focus && connected.has(focus.ownerDocument.defaultView as Window) ? focus : element;
}
