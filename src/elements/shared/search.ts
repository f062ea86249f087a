import { ALT, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";
import { covers } from "../../keys/overlap.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import type { Press } from "../../keys/press.ts";
import { onUsKeyboard } from "../../keys/typing.ts";
import { arrowsIn, keysAsText } from "./keycaps.ts";
import type { AllLabels } from "./labels.ts";

interface Searchable {
  title: string;
  name: string;
  keys: readonly string[];
}

/** What people call each modifier, whatever its cap shows. */
const SPOKEN: [bit: number, names: string][] = [
  [CONTROL, "ctrl+"],
  [ALT, "alt+ option+"],
  [SHIFT, "shift+"],
  [META, "cmd+"],
];

/** The rows that have the chord which the query spells, or else all of its words. */
export function searchRows<Row extends Searchable>(rows: readonly Row[], query: string, labels: AllLabels): Row[] {
  const chord = pressesIn(query);
  const hasChord = (key: string): boolean => {
    const presses = pressesIn(key);
    return presses.length >= chord.length && covers(presses, chord);
  };
  const exact = chord[0]?.modifiers ? rows.filter(({ keys }) => keys.some(hasChord)) : [];
  if (exact.length) return exact;

  const words = simplify(query)
    .replace(/ ?\+ ?/g, "+")
    .split(" ")
    .filter(Boolean);
  return rows.filter(({ title, name, keys }) => {
    const presses = keys.flatMap(pressesIn);
    const held = presses.reduce((all, { modifiers }) => all | modifiers, 0);
    const spoken = SPOKEN.filter(([bit]) => held & bit).map(([, names]) => names);
    const text = simplify([title, name, keysAsText(keys, labels), ...keys, ...spoken, ...arrowsIn(presses)].join(" "));
    return words.every((word) => text.includes(word));
  });
}

/** Those of the rows that have the very key which the query spells. A search for `e` finds most names too. */
export function rowsWithKey<Row extends Pick<Searchable, "keys">>(rows: readonly Row[], query: string): Row[] {
  const wanted = pressesIn(query);
  const isWanted = (presses: Press[]): boolean => presses.length === wanted.length && covers(presses, wanted);
  return wanted.length ? rows.filter(({ keys }) => keys.map(pressesIn).some(isWanted)) : [];
}

function pressesIn(text: string): Press[] {
  try {
    return parseKey(text.trim(), PLATFORM).map(onUsKeyboard);
  } catch {
    return [];
  }
}

/** Case and accents do not count in a search. */
function simplify(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
