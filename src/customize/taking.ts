// When one binding takes a key from another.
import { canHoldTogether, isNeverAlone, outranks } from "../check/conditions.ts";
import { type Entry, indexRivals } from "../check/rivals.ts";
import { once } from "../dom/once.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { covers, overlap } from "../keys/overlap.ts";
import { PLATFORM } from "../keys/platform.ts";
import { isLocked } from "./locks.ts";

/** Whether `loser` could never run by this key if the `winners` came after it. */
export function isLostTo(key: Key, loser: Binding, winners: readonly Binding[]): boolean {
  const rivals = winners.filter(
    (winner) =>
      outranks(winner, loser) &&
      winner.keys.some(({ presses }) => presses.length === key.presses.length && covers(presses, key.presses)),
  );
  return rivals.length > 0 && isNeverAlone(loser, rivals, PLATFORM);
}

/** Whether `rival` would ever want a keystroke that `binding` wants by this key. */
export function contests(rival: Binding, key: Key, binding: Binding): boolean {
  const meets = ({ presses }: Key): boolean => presses.length === key.presses.length && overlap(presses, key.presses);
  return rival.keys.some(meets) && canHoldTogether(rival, binding, PLATFORM);
}

/** Returns a function that says whether later bindings leave one of these no chance to run by one of its keys. */
export function indexShadows(bindings: readonly Binding[]): (binding: Binding, key: Key) => boolean {
  const orders = once(() => new Map(bindings.map((binding, order) => [binding, order])));
  const rivalsOf = once(() => indexRivals(bindings.flatMap(entriesOf)));
  return (binding, key) => {
    const rivals = rivalsOf()({ binding, key, order: orders().get(binding) as number });
    return isLostTo(
      key,
      binding,
      [...rivals].map((rival) => rival.binding),
    );
  };
}

/** The defaults and then the additions, each without the keys that one later addition takes from it. */
export function withoutTakenKeys(defaults: readonly Binding[], additions: readonly Binding[][]): Binding[] {
  const entriesIn = (bindings: readonly Binding[], order: number): Entry[] =>
    bindings.flatMap((binding) => entriesOf(binding, order));
  const turns = [defaults, ...additions];
  const contenders = additions.flatMap((bindings, index) => entriesIn(bindings, index + 1));
  if (!contenders.length) return turns.flat();
  const rivalsOf = indexRivals([...entriesIn(defaults, 0), ...contenders], contenders);

  function isLost(entry: Entry): boolean {
    for (const { order } of rivalsOf(entry)) {
      if (isLostTo(entry.key, entry.binding, turns[order] as Binding[])) return true;
    }
    return false;
  }

  return turns.flatMap((bindings, order) =>
    bindings.map((binding) => ({
      ...binding,
      keys: binding.keys.filter((key) => isLocked(binding) || !isLost({ binding, key, order })),
    })),
  );
}

function entriesOf(binding: Binding, order: number): Entry[] {
  return binding.keys.map((key) => ({ binding, key, order }));
}
