import type { Binding, Key, Keymap } from "../keymap/keymap.ts";
import type { Commands } from "./handlers.ts";

/** All that is bound on one target in one phase. It has one turn at each keystroke. */
export interface Router {
  /** What is on an event's path. */
  target: EventTarget;
  /** What the app named, and is listened to. It differs in a sandbox, which hands out a stand-in for the window. */
  given: EventTarget;
  capture: boolean;
  /** It has no listener: a framework hands it keystrokes, in the framework's own order. */
  delegated: boolean;
  layers: Set<Layer>;
  /** Present on a frame's window or document: whether that has since dropped its listener. */
  isDeaf?: () => boolean;
  close?: () => void;
}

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
  /** Present if a component bound it. */
  owner?: Owner;
  bound: boolean;
}

/** What a component has to say about the layers that its `exclusive` shuts out. */
export interface Owner {
  /** Stands in for the order: the number that was drawn when it last became exclusive. */
  since?: number;
  spares(layer: Layer): boolean;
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

/** Shared, because most lists of most keystrokes are empty. */
export const NONE: readonly never[] = [];
