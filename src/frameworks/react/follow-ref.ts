export interface Ref<Value> {
  readonly current: Value;
}

const followers = new WeakMap<Ref<unknown>, Set<() => void>>();

/**
 * Calls the listener when `ref.current` is set. A child can mount or move the element without the
 * ref's owner rendering, and React has no other way to tell. Returns a function that stops it.
 */
export function followRef(ref: Ref<unknown>, listener: () => void): () => void {
  const listeners = followers.get(ref) ?? intercept(ref);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function intercept(ref: Ref<unknown>): Set<() => void> {
  const listeners = new Set<() => void>();
  followers.set(ref, listeners);
  const { configurable, writable } = Object.getOwnPropertyDescriptor(ref, "current") ?? {};
  // A sealed ref, or one with accessors of its own, is read only when its owner renders.
  if (!configurable || !writable) return listeners;

  let value = ref.current;
  Object.defineProperty(ref, "current", {
    get: () => value,
    set(next) {
      value = next;
      for (const listener of [...listeners]) listener();
    },
  });
  return listeners;
}
