import { noteExclusive } from "./absence.ts";
import { forgetIndex } from "./key-index.ts";
import type { Layer } from "./layer.ts";

/** Hear that something was bound, unbound or rebound. */
const bindingWatchers = new Set<(layer: Layer) => void>();

let changes = 0;

/** It goes up before the watchers hear. */
export function countOfChanges(): number {
  return changes;
}

export function noteChange(layer: Layer): void {
  forgetIndex(layer.router);
  noteExclusive(layer);
  changes++;
  for (const watcher of [...bindingWatchers]) watcher(layer);
}

/** Calls back at once for each layer that is bound, unbound or given other keys. Returns a function that stops it. */
export function watchLayers(watcher: (layer: Layer) => void): () => void {
  bindingWatchers.add(watcher);
  return () => void bindingWatchers.delete(watcher);
}
