import type { Router } from "./router.ts";

/** For each target, its router for the bubbling phase and its router for the capturing phase. */
export const routersByTarget = new WeakMap<EventTarget, [bubble?: Router, capture?: Router]>();

/** Every router, held weakly: an element that is dropped without unbinding takes its keymaps with it. */
export const allRouters = new Set<WeakRef<Router>>();

const NONE: Router[] = [];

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

export function routersOn(path: EventTarget[]): Router[] {
  // Under Vitest with jsdom, the `window` that an app binds to only stands in for the one on the path.
  const last = path.at(-1) as typeof globalThis | undefined;
  if (last !== globalThis && last?.document === globalThis.document) path.push(globalThis);

  const routers: Router[] = [];
  for (const target of path) {
    const [bubble, capture] = routersByTarget.get(target) ?? NONE;
    if (bubble) routers.push(bubble);
    if (capture) routers.push(capture);
  }
  return routers;
}
