import type { Keymap } from "../keymap/keymap.ts";
import { type Press, rankOf } from "../keys/press.ts";
import type { Reading } from "../keys/read.ts";
import type { Commands } from "./commands.ts";
import { type Entry, type Index, indexOf, PATTERNS } from "./key-index.ts";

/** One call of `bind`. */
export interface Layer {
  router: Router;
  keymap: Keymap;
  index: Index;
  /** Read at the keystroke, so that getters can keep them fresh. */
  options: { commands?: Commands; context?: object; priority?: number };
  /** Later layers have higher numbers. */
  serial: number;
  bound: boolean;
}

/** All that is bound on one target in one phase. */
export interface Router {
  target: EventTarget;
  layers: Set<Layer>;
  /**
   * What the layers' indexes hold for each key pressed so far. A keystroke costs one
   * look-up however many layers there are, and an element that gets no keys holds no copy of them.
   */
  seen?: WeakMap<readonly Reading[], Candidate[]>;
  /** Stops listening. Unset once it has. */
  close?: () => void;
}

export interface Candidate extends Entry {
  layer: Layer;
  /** How good a reading it matches by. Lower is better. */
  rank: number;
}

export let newestSerial = 0;

export function createLayer(router: Router, keymap: Keymap, options: Layer["options"]): Layer {
  return { router, keymap, index: indexOf(keymap), options, serial: ++newestSerial, bound: true };
}

/** The bindings whose first press takes one of these readings. */
export function candidatesFor(router: Router, readings: readonly Reading[]): readonly Candidate[] {
  return router.seen?.get(readings) ?? remember(router, readings);
}

function remember(router: Router, readings: readonly Reading[]): Candidate[] {
  const names = [...new Set(readings.map(({ key }) => key)), PATTERNS];
  const candidates = [...router.layers].flatMap((layer) =>
    names
      .flatMap((name) => layer.index.get(name) ?? [])
      .map(({ binding, key, order }) => ({
        layer,
        binding,
        key,
        order,
        rank: rankOf(key.presses[0] as Press, readings),
      }))
      .filter(({ rank }) => rank < Infinity),
  );
  (router.seen ??= new WeakMap()).set(readings, candidates);
  return candidates;
}
