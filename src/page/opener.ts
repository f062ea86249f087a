// A menu is a way to give a command, and not a place to give it in.

import { ancestry, findAll, matches } from "../dom/tree.ts";
import { DIALOGS, isInModal, LISTS } from "./modal.ts";
import { isOpenPopover, isPopupList, triggerOf } from "./popup.ts";
import { isShown } from "./visibility.ts";

/** The focused element or, if that is in a menu, the place that the menu was opened from. */
export function placeOf(focus: Element, passed: readonly Element[] = []): Element {
  const menu = menuAt(focus);
  if (!menu || passed.includes(menu)) return focus;
  const opener = labelOf(menu) ?? popoverButtonOf(menu) ?? triggerOf(menu) ?? commandButtonOf(menu);
  // What opens a submenu is in a menu too.
  return opener ? placeOf(opener, [...passed, menu]) : groundUnder(menu);
}

/** The modal dialog that a layer lies on, or else the body. A dialog that only wraps the layer is none. */
export function groundUnder(element: Element): Element {
  const page = element.ownerDocument;
  const around = ancestry(element);
  const isGround = (dialog: Element): boolean =>
    dialog !== element &&
    isShown(dialog) &&
    isInModal(dialog) &&
    (!around.includes(dialog) || dialog.textContent !== element.textContent);
  return findAll(page, DIALOGS).filter(isGround).sort(inPageOrder).at(-1) ?? page.body;
}

function inPageOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function menuAt(focus: Element): Element | undefined {
  // When the pointer opens a menu, focus may rest on its wrapper.
  const wrapped = matches(focus, '[tabindex="-1"]')
    ? [...focus.children].filter((child) => matches(child, "[role=menu]"))
    : [];
  return [...(ancestry(focus) as Element[]), ...wrapped].find(
    (node) => matches(node, LISTS) && (isPopupList(node) || isFloating(node)),
  );
}

/** A context menu has no trigger, and may lie in a popover, or in a dialog that holds nothing else. */
function isFloating(list: Element): boolean {
  const wrapper = list.parentElement;
  if (!wrapper || !matches(list, "[role=menu]")) return false;
  return isOpenPopover(wrapper) || (matches(wrapper, DIALOGS) && wrapper.textContent === list.textContent);
}

function labelOf(menu: Element): Element | undefined {
  const id = menu.getAttribute("aria-labelledby") ?? "";
  const label = (menu.getRootNode() as Document).getElementById?.(id);
  return label && matches(label, "[aria-haspopup]") ? label : undefined;
}

function popoverButtonOf(menu: Element): Element | undefined {
  const buttons = findAll(menu.ownerDocument, "[popovertarget]") as HTMLButtonElement[];
  return buttons.find(({ popoverTargetElement }) => popoverTargetElement?.contains(menu));
}

type CommandButton = HTMLButtonElement & { commandForElement?: Element | null };

/** The button whose `commandfor` opens the menu. The page cannot say which of several did, so then it is what holds them all. */
function commandButtonOf(menu: Element): Element | undefined {
  const around = ancestry(menu);
  const opensMenu = (button: CommandButton): boolean => {
    const opened = button.commandForElement;
    if (!opened || !around.includes(opened) || opened.contains(button)) return false;
    if (/^(hide-popover|close|request-close)$/i.test(button.getAttribute("command") ?? "")) return false;
    // The button that opened a whole dialog did not open a menu in it.
    return isOpenPopover(opened) || opened.textContent?.trim() === menu.textContent?.trim();
  };
  const buttons = (findAll(menu.ownerDocument, "[commandfor]") as CommandButton[]).filter(opensMenu);
  const [first] = buttons;
  const holdsAll = (node: Node): boolean => buttons.every((button) => ancestry(button).includes(node));
  return first && (ancestry(first).find((node) => matches(node, "*") && holdsAll(node)) as Element | undefined);
}
