import { isNeverAlone, outranks } from "../check/conditions.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { covers } from "../keys/overlap.ts";
import { PLATFORM } from "../keys/platform.ts";

/** Whether `loser` could never run by this key if the `winners` came after it. */
export function isTaken(key: Key, loser: Binding, winners: readonly Binding[]): boolean {
  const rivals = winners.filter(
    (winner) =>
      outranks(winner, loser) &&
      winner.keys.some(({ presses }) => presses.length === key.presses.length && covers(presses, key.presses)),
  );
  return rivals.length > 0 && isNeverAlone(loser, rivals, PLATFORM);
}
