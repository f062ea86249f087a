// What a person can see, and reach with the pointer.
import { ancestry, documentOf, matches } from "./tree.ts";

export function isShown(element: Element, options: CheckVisibilityOptions = { visibilityProperty: true }): boolean {
  if (element.checkVisibility?.(options)) return true;
  const around = elementsAround(element);
  // `checkVisibility` calls an element without a box of its own hidden, and jsdom does not have it.
  const box = around.find((each) => getComputedStyle(each).display !== "contents");
  return box?.checkVisibility?.(options) ?? !around.some((each) => getComputedStyle(each).display === "none");
}

/** The middle of each quarter of the window. One may happen to fall on a toast. */
const PROBES = [
  [0.25, 0.25],
  [0.75, 0.25],
  [0.25, 0.75],
  [0.75, 0.75],
] as const;

/** Whether a layer is fixed in place with no backdrop, so that the pointer still reaches the page. */
export function leavesPageInReach(layer: Element): boolean {
  const around = elementsAround(layer);
  const { body, defaultView: view } = documentOf(layer);
  const isFixed = around.some((each) => getComputedStyle(each).position === "fixed");
  if (!view || !isFixed || getComputedStyle(body).pointerEvents === "none") return false;

  /** A backdrop lies over the page or around the layer, and shows nothing of its own. */
  function isPage(hit: Element | null | undefined): boolean {
    if (!hit || ancestry(hit).includes(layer)) return false;
    if (matches(hit, "html,body,canvas,video,iframe,img,svg")) return true;
    if (around.includes(hit)) return hit.textContent.trim().length > layer.textContent.trim().length;
    return !!hit.textContent.trim() || !/fixed|absolute/.test(getComputedStyle(hit).position);
  }
  const root = layer.getRootNode() as Document;
  return (
    PROBES.filter(([x, y]) => isPage(root.elementFromPoint?.(x * view.innerWidth, y * view.innerHeight))).length > 1
  );
}

function elementsAround(element: Element): Element[] {
  return ancestry(element).filter((node) => matches(node, "*")) as Element[];
}
