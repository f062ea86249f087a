// Whether a whole layer is as if absent.
import { attempt } from "../dom/attempt.ts";
import { isPageWide, pathFrom } from "../dom/tree.ts";
import { type Layer, priorityOf } from "./layer.ts";

export type Absence = "disabled" | "exclusive" | undefined;

const exclusives = new Set<Layer>();

/** Call it when a layer is bound or unbound, or its options change. */
export function noteExclusive(layer: Layer): void {
  if (layer.bound && layer.options.exclusive) exclusives.add(layer);
  else exclusives.delete(layer);
}

/** Returns a function that asks each `enabled` at most once. Layers that are `ignored` shut nothing out. */
export function absences(ignored?: (layer: Layer) => boolean): (layer: Layer) => Absence {
  let known: Map<Layer, Absence> | undefined;

  function find(layer: Layer): Absence {
    const { enabled = true } = layer.options;
    if (!(typeof enabled === "function" ? attempt(enabled) : enabled)) return "disabled";
    const isShutOut = [...exclusives].some((other) => shutsOut(other, layer) && !ignored?.(other) && !absenceOf(other));
    return isShutOut ? "exclusive" : undefined;
  }

  function absenceOf(layer: Layer): Absence {
    // Most layers have neither option, and need no table.
    if (layer.options.enabled === undefined && !exclusives.size) return undefined;
    known ??= new Map();
    if (!known.has(layer)) known.set(layer, find(layer));
    return known.get(layer);
  }
  return absenceOf;
}

function shutsOut(exclusive: Layer, layer: Layer): boolean {
  if (layer.order >= exclusive.order || priorityOf(layer) > priorityOf(exclusive)) return false;
  const node = layer.router.target as Node;
  // A document is no element inside the window.
  return isPageWide(node) || pathFrom(node).indexOf(exclusive.router.target) < 1;
}
