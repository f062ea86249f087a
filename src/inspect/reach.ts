import { routersOn } from "../dispatch/registry.ts";
import type { Router } from "../dispatch/router.ts";
import { isPageWide, matches, pathFrom } from "../dom/tree.ts";

/** The routers that a keystroke at this element would come to, in its order: down through those that capture, then up. */
export function routersReachedFrom(element: Element): Router[] {
  const outward = routersOn(pathFrom(element)).sort((a, b) => stageOf(a) - stageOf(b));
  return [...outward.filter(({ capture }) => capture).reverse(), ...outward.filter(({ capture }) => !capture)];
}

/** A framework hears events at its root, which lies outside its elements and inside the body. */
function stageOf({ target, delegated }: Router): number {
  if (delegated) return 1;
  const isPage = matches(target, "html,body") || isPageWide(target);
  return isPage ? 2 : 0;
}
