// A person who changes the first of the keys `r` and `2` to `x` expects `x` in the tooltip. But the new key's binding
// must come last, to win. So each key of a changed command is told where it stands.
import { actionId } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { Binding } from "../keymap/keymap.ts";
import { idOfWrittenKey } from "./actions.ts";

/** `kept` are the defaults that no removal took, and `given` the person's entries. Their keys count in that order. */
export function inOrderGiven(
  bindings: readonly Binding[],
  kept: readonly Binding[],
  given: readonly Binding[],
): Binding[] {
  const changed = new Set(given.map(actionId));
  if (!changed.size) return [...bindings];
  const sources = groupBy([...kept, ...given], actionId);
  return bindings.map((binding) => {
    const id = actionId(binding);
    if (!changed.has(id)) return binding;
    const ids = sources.get(id)?.flatMap(({ keys }) => keys.map(idOfWrittenKey)) ?? [];
    return { ...binding, keys: binding.keys.map((key) => ({ ...key, order: ids.indexOf(idOfWrittenKey(key)) })) };
  });
}
