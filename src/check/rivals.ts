// Finds the keys that a key may lose to, without comparing every pair.
import { groupBy } from "../keymap/group-by.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { covers } from "../keys/overlap.ts";
import type { Press } from "../keys/press.ts";
import { type Literal, literalsOf } from "./literals.ts";

/** One key of one binding. Of two, the higher `order` wins. */
export interface Entry {
  binding: Binding;
  key: Key;
  order: number;
}

type FindRivals = (entry: Entry) => Iterable<Entry>;

export function namesOf(presses: readonly Press[]): string {
  return presses.map(({ key }) => key).join(" ");
}

export function hasPattern({ key }: Entry): boolean {
  return key.presses.some(({ pattern }) => pattern);
}

/**
 * Returns a function that lists, for one of the `entries`, the later `contenders` that take every keystroke of it,
 * latest first. It leaves out those that need something which the entry's condition has no bearing on.
 */
export function indexRivals(entries: readonly Entry[], contenders: readonly Entry[] = entries): FindRivals {
  const idOf = ({ key }: Entry): string => JSON.stringify(key.presses);
  const alike = groupBy(entries, idOf);
  const distinct = [...groupBy(contenders, idOf).values()];
  const byNames = groupBy(distinct, ([first]) => (hasPattern(first) ? undefined : namesOf(first.key.presses)));
  const finders = new Map<string, FindRivals>();

  function createFinder(entry: Entry): FindRivals {
    const { presses } = entry.key;
    const covering = [...(byNames.get(namesOf(presses)) ?? []), ...(byNames.get(undefined) ?? [])].filter(
      ([{ key }]) => key.presses.length === presses.length && covers(key.presses, presses),
    );
    const rivals = covering.flat().sort((a, b) => b.order - a.order);
    return rivals.length ? byGuard(rivals, alike.get(idOf(entry)) ?? []) : () => [];
  }

  return (entry) => {
    const id = idOf(entry);
    if (!finders.has(id)) finders.set(id, createFinder(entry));
    return (finders.get(id) as FindRivals)(entry);
  };
}

/**
 * A rival's guards are the literals that it requires, on names that all these bindings use in one way. If an entry
 * does not mention a guard, making that false switches the rival off, and switches nothing else on.
 */
function byGuard(rivals: readonly Entry[], entries: readonly Entry[]): FindRivals {
  const literals = [...new Set([...rivals, ...entries])].flatMap(({ binding }) => literalsOf(binding));
  const byId = groupBy(literals, ({ id }) => id);
  const kinds = new Map<string, Literal["kind"]>();
  for (const { name, kind } of literals) kinds.set(name, (kinds.get(name) ?? kind) === kind ? kind : "other");

  const guarded = rivals.map((rival) => {
    const guards = literalsOf(rival.binding).filter(
      ({ name, isRequired }) => isRequired && kinds.get(name) !== "other",
    );
    const count = ({ id }: Literal): number => byId.get(id)?.length ?? 0;
    return { rival, guards: guards.sort((a, b) => count(a) - count(b)) };
  });
  const byRarest = groupBy(guarded, ({ guards }) => guards.at(0)?.id);

  return function* ({ binding, order }) {
    const ids = new Set(literalsOf(binding).map(({ id }) => id));
    const lists = [undefined, ...ids].flatMap((id) => (byRarest.has(id) ? [byRarest.get(id) as typeof guarded] : []));
    for (const { rival, guards } of merged(lists, (each) => each.rival.order)) {
      if (rival.order <= order) return;
      if (guards.every(({ id }) => ids.has(id))) yield rival;
    }
  };
}

/** Lists that each descend, as one that does. It is lazy, because the first rival often settles the matter. */
function* merged<Item>(lists: readonly Item[][], orderOf: (item: Item) => number): Generator<Item> {
  const cursors = lists.map((list) => ({ list, at: 0 }));
  const next = ({ list, at }: (typeof cursors)[number]): number => (at < list.length ? orderOf(list[at] as Item) : -1);
  while (cursors.some((cursor) => next(cursor) >= 0)) {
    const cursor = cursors.reduce((best, each) => (next(each) > next(best) ? each : best));
    yield cursor.list[cursor.at++] as Item;
  }
}
