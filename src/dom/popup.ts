import { DIALOGS, isPageHidden, LISTS } from "./modal.ts";
import { ancestry, documentOf, matches } from "./tree.ts";

/** Whether it is a menu or listbox that has popped up, as against one that is part of the page. */
export function isPopupList(target: EventTarget): boolean {
  if (!matches(target, LISTS)) return false;
  const list = target as Element;
  const around = ancestry(list) as Element[];
  const triggers = (list.getRootNode() as Document).querySelectorAll("[aria-expanded=true]");

  function controlsList(trigger: Element): boolean {
    const ids = `${trigger.getAttribute("aria-controls")} ${trigger.getAttribute("aria-owns")}`.split(" ");
    // A trigger may name the list's wrapper, but so does the button of a sidebar that folds away.
    return (
      matches(trigger, "[aria-haspopup=menu],[aria-haspopup=listbox],[aria-haspopup=true]") ? around : [list]
    ).some(({ id }) => id && ids.includes(id));
  }

  if ([...triggers].some(controlsList) || matches(list, ":popover-open") || matches(list, DIALOGS)) return true;
  // In a dialog, it is the dialog that hid the page.
  return !around.some((node) => matches(node, DIALOGS)) && isPageHidden(documentOf(list));
}
