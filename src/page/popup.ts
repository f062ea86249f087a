import { ancestry, documentOf, findAll, matches } from "../dom/tree.ts";
import { DIALOGS, isPageHidden, LISTS } from "./modal.ts";

export const EXPANDED = "[aria-expanded=true]";
export const TRIGGER = "[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]";

/** Whether it is a menu or listbox that has popped up, as against one that is part of the page. */
export function isPopupList(target: EventTarget): boolean {
  if (!matches(target, LISTS)) return false;
  const list = target as Element;
  if (isOpenPopover(list) || matches(list, DIALOGS) || triggerOf(list)) return true;
  // In a dialog, it is the dialog that hid the page.
  return !ancestry(list).some((node) => matches(node, DIALOGS)) && isPageHidden(documentOf(list));
}

/** The expanded element that says that it controls this list. */
export function triggerOf(list: Element): Element | undefined {
  const around = ancestry(list) as Element[];
  return findAll(documentOf(list), EXPANDED).find((trigger) => {
    const ids = ["aria-controls", "aria-owns"].flatMap((name) => trigger.getAttribute(name)?.split(" ") ?? []);
    const kind = trigger.getAttribute("aria-haspopup")?.replace("true", "menu");
    // `aria-controls` is optional, and cannot reach across a shadow root.
    if (!ids.length) return kind === list.getAttribute("role") && !ancestry(trigger).includes(list);
    // A trigger may name the list's wrapper, but so does the button of a sidebar that folds away.
    return (kind === "menu" || kind === "listbox" ? around : [list]).some(({ id }) => id && ids.includes(id));
  });
}

export function isOpenPopover(target: EventTarget): boolean {
  return matches(target, ":popover-open");
}
