// What a person can see, and reach with the pointer.
import { ancestry, documentOf, globalsOf, matches } from "../dom/tree.ts";

export function isShown(element: Element, options: CheckVisibilityOptions = { visibilityProperty: true }): boolean {
  if (element.checkVisibility?.(options)) return true;
  const around = elementsAround(element);
  // `checkVisibility` calls an element without a box of its own hidden, and jsdom does not have it.
  const box = around.find((each) => styleOf(each).display !== "contents");
  return box?.checkVisibility?.(options) ?? !around.some((each) => styleOf(each).display === "none");
}

/** How many pixels a banner may keep from the window's edge. */
const MARGIN = 96;

/** The middle of each quarter of the window. One may happen to fall on a toast. */
const PROBES = [
  [0.25, 0.25],
  [0.75, 0.25],
  [0.25, 0.75],
  [0.75, 0.75],
] as const;

/** Whether a layer is fixed near or beyond an edge of the window with no backdrop, so that the pointer reaches the page. */
export function isBanner(layer: Element): boolean {
  const around = elementsAround(layer);
  const { innerWidth, innerHeight } = globalsOf(layer);
  const { top, right, bottom, left, height } = layer.getBoundingClientRect();
  if (height && Math.min(top, left, innerWidth - right, innerHeight - bottom) > MARGIN) return false;
  const isFixed = around.some((each) => styleOf(each).position === "fixed");
  if (!isFixed || styleOf(documentOf(layer).body).pointerEvents === "none") return false;

  /** A backdrop lies over the page or around the layer, and shows nothing of its own. */
  function isPage(hit: Element | null | undefined): boolean {
    if (!hit || ancestry(hit).includes(layer)) return false;
    if (matches(hit, "html,body,canvas,video,iframe,img,svg")) return true;
    if (around.includes(hit)) return hit.textContent.trim().length > layer.textContent.trim().length;
    return !!hit.textContent.trim() || !/fixed|absolute/.test(styleOf(hit).position);
  }
  const root = layer.getRootNode() as Document;
  return PROBES.filter(([x, y]) => isPage(root.elementFromPoint?.(x * innerWidth, y * innerHeight))).length > 1;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return globalsOf(element).getComputedStyle(element);
}

function elementsAround(element: Element): Element[] {
  return ancestry(element).filter((node) => matches(node, "*")) as Element[];
}
