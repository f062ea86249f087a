import { ancestry, documentOf, findAll, focusedIn, matches, pathFrom } from "../dom/tree.ts";
import { isBanner, isShown } from "./visibility.ts";

/** The layers that can be modal without hiding the page. */
const SELF_DECLARED = "dialog[open],[aria-modal=true]";
export const DIALOGS = `[role=dialog],${SELF_DECLARED},[role=alertdialog]`;
export const LISTS = "[role=menu],[role=listbox]";
const LAYERS = `${DIALOGS},${LISTS}`;
const HIDDEN = "[inert],[aria-hidden=true]";

const ANNOUNCEMENTS = "[aria-live],[role=status],[role=alert],[role=log],[role=tooltip]";

/** What stays exposed when the page is hidden: also what opened a layer, and a screen reader's button to close it. */
const EXPOSED = `${LAYERS},${ANNOUNCEMENTS},[aria-expanded=true],button[tabindex="-1"]`;

/** A stray toast or skip link does not make a hidden page usable. Each must be outweighed by this many elements. */
const STRAY_WEIGHT = 10;

/** So many are no strays, however much else is hidden. */
const MAX_STRAYS = 30;

/** A page that is in use shows it long before its end. */
const ELEMENTS_TO_VISIT = 300;

export function hasOpenModal(page: Document): boolean {
  const isHidden = isPageHidden(page);
  const kinds = isHidden ? LAYERS : SELF_DECLARED;
  const counts = (layer: Element): boolean => isModal(layer, isHidden, isExposed);
  // Focus is usually in it, which spares a search of the whole page.
  const hasFocus = ancestry(focusedIn(page)).some((node) => matches(node, kinds) && counts(node as Element));
  if (hasFocus) return true;
  // Cookie banners and parked drawers say `aria-modal` too.
  const blocks = (layer: Element): boolean => isHidden || isModalDialog(layer) || !isBanner(layer);
  return kinds.split(",").some((kind) => findAll(page, kind).some((layer) => counts(layer) && blocks(layer)));
}

export function isInModal(element: Element): boolean {
  const layers = pathFrom(element).filter((node) => matches(node, LAYERS)) as Element[];
  // A dialog that another has covered, such as a palette, is hidden with the page.
  const isLive = (layer: Element): boolean => matches(layer, DIALOGS) || isExposed(layer);
  return layers.some((layer) => isModal(layer, isPageHidden(documentOf(layer)), isLive));
}

export function isModalDialog(target: EventTarget): boolean {
  return matches(target, "dialog:modal");
}

function isExposed(layer: Element): boolean {
  return !ancestry(layer).some((node) => matches(node, HIDDEN));
}

function isModal(layer: Element, isOverHiddenPage: boolean, isLive: (layer: Element) => boolean): boolean {
  if (isModalDialog(layer)) return true;
  if (!isShown(layer) || !isLive(layer)) return false;
  return isOverHiddenPage || (matches(layer, "[aria-modal=true]") && isShown(layer, { opacityProperty: true }));
}

/** Whether the page, apart from its layers, is `inert` or `aria-hidden`. Icons and a closed drawer are not the page. */
export function isPageHidden({ body }: Document): boolean {
  let hidden = 0;
  let usable = 0;
  let visitsLeft = ELEMENTS_TO_VISIT;

  function visit(element: Element): void {
    visitsLeft--;
    const { shadowRoot } = element;
    if (element.matches(HIDDEN)) {
      const size = element.getElementsByTagName("*").length + 1;
      const hasContent =
        size > STRAY_WEIGHT || shadowRoot || element.textContent.trim() || element.querySelector("input");
      if (hasContent && !element.matches("svg") && isShown(element)) hidden += size;
    } else if (!element.matches(EXPOSED)) {
      if (hasOwnText(element) || element.matches("input,textarea,canvas")) usable += +isShown(element);
      else visitChildren(element);
    }
  }

  function visitChildren(parent: Element): void {
    for (const root of [parent.shadowRoot, parent]) {
      let child = root?.firstElementChild;
      for (; child && visitsLeft > 0 && usable < MAX_STRAYS; child = child.nextElementSibling) visit(child);
    }
  }

  if (body) visitChildren(body);
  return usable < MAX_STRAYS && hidden > usable * STRAY_WEIGHT;
}

/** Only the first few children are asked, because a list may have thousands. */
function hasOwnText({ firstChild }: Element): boolean {
  for (let node = firstChild, left = 10; node && left--; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) return true;
  }
  return false;
}
