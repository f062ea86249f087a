import { assertCompiled, type Invocation, type Keymap } from "./keymap.ts";
import { mixedRemover } from "./loose-removals.ts";
import { applyRemovals } from "./removals.ts";

/** The names that these keymaps are known to read from a context. */
type KnownNames<Each> = Each extends Keymap<Invocation, infer Names> ? (string extends Names ? never : Names) : never;

/**
 * Lays keymaps over one another. A later binding wins, and `"-command"` removes earlier ones.
 * Each binding keeps the `when`, `timeout` and `defaults` of the keymap that it came from.
 *
 * @example
 * const keymap = mergeKeymaps(base, defineKeymap([{ command: "-save", key: "$mod+s" }]));
 */
export function mergeKeymaps<Keymaps extends readonly Keymap[]>(
  ...keymaps: Keymaps & ([KnownNames<Keymaps[number]>] extends [never] ? never : unknown)
): Keymap<NonNullable<Keymaps[number]["invocations"]>, KnownNames<Keymaps[number]>>;
/** Lays keymaps over one another. A later binding wins, and `"-command"` removes earlier ones. */
export function mergeKeymaps<Keymaps extends readonly Keymap[]>(
  ...keymaps: Keymaps
): Keymap<NonNullable<Keymaps[number]["invocations"]>>;
export function mergeKeymaps(...keymaps: Keymap[]): Keymap {
  keymaps.forEach(assertCompiled);
  const snapshot: Keymap = { compiled: true, name: keymaps.findLast(({ name }) => name)?.name, ...combine(keymaps) };
  return keymaps.some(({ subscribe }) => subscribe) ? following(keymaps, snapshot) : snapshot;
}

function combine(keymaps: readonly Keymap[]): Pick<Keymap, "bindings" | "removals"> {
  // A keymap's removals have already met its own bindings, so they go before them.
  return applyRemovals(
    keymaps.flatMap(({ removals, bindings }) => [...removals, ...bindings]),
    mixedRemover(),
  );
}

/** A merge of keymaps that change, such as a person's own, changes with them. */
function following(keymaps: readonly Keymap[], snapshot: Keymap): Keymap {
  let sources = keymaps.map(({ bindings }) => bindings);
  let combined: Pick<Keymap, "bindings" | "removals"> = snapshot;

  function current(): typeof combined {
    if (keymaps.some(({ bindings }, index) => bindings !== sources[index])) {
      sources = keymaps.map(({ bindings }) => bindings);
      combined = combine(keymaps);
    }
    return combined;
  }

  return {
    ...snapshot,
    get bindings() {
      return current().bindings;
    },
    get removals() {
      return current().removals;
    },
    subscribe(listener) {
      const stops = keymaps.map((keymap) => keymap.subscribe?.(() => listener()));
      return () => {
        for (const stop of stops) stop?.();
      };
    },
  };
}
