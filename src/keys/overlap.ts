import { isPointerPress } from "./pointer.ts";
import { type Press, pressTakes } from "./press.ts";

/** Every set of modifiers that the press takes. */
export function modifierSets({ modifiers, optional }: Press): number[] {
  const sets: number[] = [];
  for (let extra = 0; extra <= optional; extra++) if (!(extra & ~optional)) sets.push((modifiers & ~optional) | extra);
  return sets;
}

/** Whether `taker` takes the key of `press` with these modifiers. Two patterns compare only as text. */
function takes(taker: Press, press: Press, modifiers: number): boolean {
  if (taker.pattern && isPointerPress(press)) return false;
  if (!press.pattern) return pressTakes(taker, press.key, modifiers);
  return !!taker.pattern && pressTakes({ ...taker, pattern: undefined }, press.key, modifiers);
}

/** Over the length that they share, whether `wide` takes every keystroke that `narrow` takes. */
export function covers(wide: readonly Press[], narrow: readonly Press[]): boolean {
  return narrow.every((press, step) => {
    const taker = wide[step];
    return !taker || modifierSets(press).every((modifiers) => takes(taker, press, modifiers));
  });
}

/** Over the length that they share, whether some keystrokes match both. */
export function overlap(a: readonly Press[], b: readonly Press[]): boolean {
  return a.every((press, step) => {
    const other = b[step];
    if (!other) return true;
    const [taker, taken] = press.pattern ? [press, other] : [other, press];
    return modifierSets(taken).some((modifiers) => takes(taker, taken, modifiers));
  });
}

/** Returns a function that lists, in order, the items whose first press may meet the given one. */
export function byFirstPress<Item>(
  items: readonly Item[],
  pressesOf: (item: Item) => readonly Press[],
): (presses: readonly Press[]) => readonly Item[] {
  const groups = new Map<string, Item[]>();
  const patterns: Item[] = [];
  for (const item of items) {
    const { key, pattern } = pressesOf(item)[0] as Press;
    if (pattern) for (const group of [patterns, ...groups.values()]) group.push(item);
    else if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [...patterns, item]);
  }
  return ([first]) => (first?.pattern ? items : (groups.get(first?.key ?? "") ?? patterns));
}
