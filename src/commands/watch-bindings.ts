import { attempt } from "../dom/attempt.ts";
import { untilAborted } from "../dom/listener.ts";
import { watchLayers } from "../registry/changes.ts";

/**
 * Calls the listener whenever something is bound, unbound or rebound. Returns a function that stops it.
 *
 * @example
 * watchBindings(() => (hint.textContent = keysFor("save").join(", ")));
 */
export function watchBindings(listener: () => void, { signal }: { signal?: AbortSignal } = {}): () => void {
  if (typeof listener !== "function") throw new TypeError("keyfold: watchBindings takes a function");
  const watcher = (): void => attempt(() => listener());
  return untilAborted(signal, () => watchLayers(watcher));
}
