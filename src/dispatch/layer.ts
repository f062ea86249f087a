import type { Binding, Key, Keymap } from "../keymap/keymap.ts";
import type { Commands } from "./commands.ts";
import type { Router } from "./router.ts";

/** One call of `bind`: a keymap, with its handlers, on one target. */
export interface Layer {
  router: Router;
  keymap: Keymap;
  /** Read at the keystroke, so that getters can keep them fresh. */
  options: {
    commands?: Commands;
    context?: object;
    priority?: number;
    enabled?: boolean | (() => boolean);
    exclusive?: boolean;
  };
  /** Layers that were bound later have higher numbers. */
  serial: number;
  /** Higher wins a tie. It is the serial, unless a component drew its number when it rendered. */
  order: number;
  bound: boolean;
}

/** One key of one binding of a layer. `{ key: ["j", "ArrowDown"] }` makes two. */
export interface LayerKey {
  layer: Layer;
  binding: Binding;
  key: Key;
}

let count = 0;

/** A number that is higher than every one before it. */
export function nextSerial(): number {
  return ++count;
}

export function priorityOf(layer: Layer): number {
  return layer.options.priority ?? 0;
}
