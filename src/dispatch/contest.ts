import type { Reading } from "../keys/read.ts";
import { type Index, PATTERNS } from "./key-index.ts";

/**
 * How many layers, on the whole page, have each name in their index. An element that is dropped
 * without unbinding leaves its counts too high, which costs only a look at the event's path.
 */
const layerCounts = new Map<string, number>();

export function countKeys(index: Index, change: 1 | -1): void {
  for (const name of index.keys()) layerCounts.set(name, (layerCounts.get(name) ?? 0) + change);
}

/** Whether more than one layer on the page may have a binding for these readings. */
export function isContested(readings: readonly Reading[]): boolean {
  let count = layerCounts.get(PATTERNS) ?? 0;
  for (const reading of readings) {
    // A named key and its position are often one name, such as `Enter`, and must count once.
    if (reading === readings[0] || reading.key !== readings[0]?.key) count += layerCounts.get(reading.key) ?? 0;
  }
  return count > 1;
}
