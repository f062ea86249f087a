import type { Router } from "./router.ts";

/** For each target, its router for the bubbling phase and its router for the capturing phase. */
export const routersByTarget = new WeakMap<EventTarget, [bubble?: Router, capture?: Router]>();

/** Every router, held weakly: an element that is dropped without unbinding takes its keymaps with it. */
export const allRouters = new Set<WeakRef<Router>>();

const collected = new FinalizationRegistry<WeakRef<Router>>((reference) => allRouters.delete(reference));

/** Returns a function that undoes it. */
export function register(router: Router, capture: boolean): () => void {
  const ofTarget = routersByTarget.get(router.target) ?? [];
  const reference = new WeakRef(router);
  routersByTarget.set(router.target, ofTarget);
  ofTarget[+capture] = router;
  allRouters.add(reference);
  collected.register(router, reference);
  return () => {
    ofTarget[+capture] = undefined;
    allRouters.delete(reference);
  };
}

export function routersOn(targets: readonly EventTarget[]): Router[] {
  const routers: Router[] = [];
  for (const target of targets) {
    // Under Vitest with jsdom, the `window` that an app binds to stands in for the one on an event's path.
    const known = (target as Window).document?.defaultView ?? target;
    for (const router of routersByTarget.get(known) ?? []) if (router) routers.push(router);
  }
  return routers;
}
