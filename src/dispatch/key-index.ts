import { type Binding, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { POSITION } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { includePositions } from "../keys/recall.ts";

/** One key of one binding. */
export interface Entry {
  binding: Binding;
  key: Key;
  /** The binding's place in its keymap. */
  order: number;
}

/** A keymap's entries on this platform, by the key of their first press. */
export type Index = Map<string, Entry[]>;

/** Patterns take many keys, so they are filed under a name that no key has. */
export const PATTERNS = "()";

const indexes = new WeakMap<readonly Binding[], Index>();

/** Built once for a keymap, however many elements it is bound on. */
export function indexOf({ bindings }: Keymap): Index {
  const known = indexes.get(bindings);
  if (known) return known;

  const index: Index = new Map();
  bindings.forEach((binding, order) => {
    for (const key of keysOn(binding, PLATFORM)) {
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
