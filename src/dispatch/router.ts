import type { Binding, Key, Keymap } from "../keymap/keymap.ts";
import { POSITION } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import { type Press, rankOf } from "../keys/press.ts";
import type { Reading } from "../keys/read.ts";
import { includePositions } from "../keys/recall.ts";
import type { Commands } from "./commands.ts";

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

interface Entry {
  binding: Binding;
  key: Key;
  /** The binding's place in its keymap. */
  order: number;
}

export interface Candidate extends Entry {
  layer: Layer;
  /** How good a reading it matches by. Lower is better. */
  rank: number;
}

/** A keymap's entries by the key of their first press. */
type Index = Map<string, Entry[]>;

/** Patterns take many keys, so they are filed under a name that no key has. */
const PATTERNS = "()";

const indexes = new WeakMap<readonly Binding[], Index>();

/** How many layers, on the whole page, have each name in their index. */
const layerCounts = new Map<string, number>();

/** Takes note that a layer's bindings have come or gone. */
export function countLayer({ router, index }: Layer, change: 1 | -1): void {
  router.seen = undefined;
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

export let newestSerial = 0;

export function createLayer(router: Router, keymap: Keymap, options: Layer["options"]): Layer {
  return { router, keymap, index: indexOf(keymap), options, serial: ++newestSerial, bound: true };
}

/** Built once for a keymap, however many elements it is bound on. */
export function indexOf({ bindings }: Keymap): Index {
  const known = indexes.get(bindings);
  if (known) return known;

  const index: Index = new Map();
  bindings.forEach((binding, order) => {
    for (const key of binding.keys) {
      if (!key.platforms.includes(PLATFORM)) continue;
      const first = key.presses[0] as Press;
      const name = first.pattern ? PATTERNS : first.key;
      if (!index.has(name)) index.set(name, []);
      index.get(name)?.push({ binding, key, order });
      if (key.presses.some(({ modifiers, optional }) => (modifiers | optional) & POSITION)) includePositions();
    }
  });
  indexes.set(bindings, index);
  return index;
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
