import type { Binding, Key, Keymap } from "../keymap/keymap.ts";
import { PLATFORM } from "../keys/platform.ts";
import { type Press, pressTakes } from "../keys/press.ts";
import type { Commands } from "./commands.ts";

/** One call of `bind`. */
export interface Layer {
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
   * What the layers' indexes hold for each key pressed so far, by modifiers. A keystroke costs one
   * look-up however many layers there are, and an element that gets no keys holds no copy of them.
   */
  seen: Map<string, Candidate[]>[];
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
}

/** A keymap's entries by the key of their first press. */
type Index = Map<string, Entry[]>;

/** Patterns take many keys, so they are filed under a name that no key has. */
const PATTERNS = "()";

const indexes = new WeakMap<readonly Binding[], Index>();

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
    }
  });
  indexes.set(bindings, index);
  return index;
}

/** The bindings whose first press takes this reading. */
export function candidatesFor(router: Router, key: string, modifiers: number): readonly Candidate[] {
  const seen = (router.seen[modifiers] ??= new Map());
  return seen.get(key) ?? remember(router, key, modifiers);
}

function remember(router: Router, key: string, modifiers: number): Candidate[] {
  const candidates = [...router.layers].flatMap((layer) =>
    [key, PATTERNS]
      .flatMap((name) => layer.index.get(name) ?? [])
      .filter((entry) => pressTakes(entry.key.presses[0] as Press, key, modifiers))
      .map((entry) => ({ ...entry, layer })),
  );
  router.seen[modifiers]?.set(key, candidates);
  return candidates;
}
