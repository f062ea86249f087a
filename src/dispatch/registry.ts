import type { Router } from "./router.ts";

const routersByTarget = new WeakMap<EventTarget, readonly Router[]>();

/** Every router, held weakly: an element that is dropped without unbinding takes its keymaps with it. */
const references = new Set<WeakRef<Router>>();

/** Some edge servers have no FinalizationRegistry. */
const collected = /* @__PURE__ */ (() => globalThis.FinalizationRegistry && new FinalizationRegistry(forget))();

/** Returns a function that undoes it. */
export function register(router: Router): () => void {
  const { target } = router;
  const reference = new WeakRef(router);
  routersByTarget.set(target, [...routersAt(target), router]);
  references.add(reference);
  collected?.register(router, reference);
  return () => {
    routersByTarget.set(
      target,
      routersAt(target).filter((each) => each !== router),
    );
    forget(reference);
  };
}

function forget(reference: WeakRef<Router>): void {
  references.delete(reference);
}

export function routersAt(target: EventTarget): readonly Router[] {
  return routersByTarget.get(target) ?? [];
}

export function routersOn(path: readonly EventTarget[]): Router[] {
  const routers: Router[] = [];
  for (const target of path) for (const router of routersAt(target)) routers.push(router);
  return routers;
}

export function allRouters(): Router[] {
  return [...references].flatMap((reference) => reference.deref() ?? []);
}
