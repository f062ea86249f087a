// Where a framework does not tell who contains whom, it helps to know which hooks were set up together.
import { inMicrotask } from "../../dom/later.ts";
import { nextSerial } from "../../registry/layer.ts";

let start: number | undefined;

/** A number that is the same for all the hooks of one render, and lower than the order of each. */
export function startOfRender(): number {
  if (!start) inMicrotask(endRender);
  return (start ??= nextSerial());
}

/** Call it when a hook mounts: an app may render again before any microtask. */
export function endRender(): void {
  start = undefined;
}
