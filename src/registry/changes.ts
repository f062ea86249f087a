import { noteExclusive } from "./absence.ts";
import { forgetIndex } from "./key-index.ts";
import type { Layer } from "./layer.ts";

/** Hear that something was bound, unbound or rebound. */
export const bindingWatchers = new Set<(layer: Layer) => void>();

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
