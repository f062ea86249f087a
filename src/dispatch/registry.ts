import type { Router } from "./router.ts";

const routersByTarget = new WeakMap<EventTarget, readonly Router[]>();

/** Every router, held weakly: an element that is dropped without unbinding takes its keymaps with it. */
const references = new Set<WeakRef<Router>>();

/** Some edge servers have no FinalizationRegistry, so it is made only when something is bound. */
let collected: FinalizationRegistry<WeakRef<Router>> | undefined;

/** Returns a function that undoes it. */
export function register(router: Router): () => void {
  const { target } = router;
  const reference = new WeakRef(router);
  routersByTarget.set(target, [...routersAt(target), router]);
  references.add(reference);
  collected ??= new FinalizationRegistry(forget);
  collected.register(router, reference);
  return () => {
    routersByTarget.set(
      target,
      routersAt(target).filter((each) => each !== router),
    );
    forget(reference);
  };
}

/** Written inside `register`, it would keep the first router alive. */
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
