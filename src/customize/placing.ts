// Where each key of a person's entries goes among the app's bindings.
import type { Binding, Key } from "../keymap/keymap.ts";
import { byFirstPress } from "../keys/overlap.ts";
import { type Catalogue, idOfWrittenKey } from "./actions.ts";
import { indexLocks, isLocked, whyKeyLocked } from "./locks.ts";
import { contests, indexShadows } from "./taking.ts";

export type Refuse = (path: string, message: string) => void;

/** One entry that gives keys. */
export interface Addition {
  change: Binding;
  /** The entry under each condition that the app gives its command. */
  bindings: Binding[];
  /** The app's bindings for the command, unless the entry has fields of its own. */
  homes: readonly Binding[];
}

/**
 * Returns, for each addition, the bindings that go after the defaults.
 *
 * - A new key goes there, and so wins.
 * - A person who adds F4 to "save" keeps its default Enter. That goes back into `keysLeft`, or it would start to beat a
 *   list's Enter that the app wrote later.
 * - But if an earlier entry of theirs wants Enter too, the default moves after that one, as the later change.
 */
export function placeKeys(
  additions: readonly Addition[],
  keysLeft: Map<Binding, Set<string>>,
  catalogue: Catalogue,
  refuse: Refuse,
): Binding[][] {
  const findLock = indexLocks(catalogue.bindings);
  const isShadowed = indexShadows(catalogue.bindings);
  const addedKeys = additions.flatMap(({ change, bindings }, turn) =>
    change.keys.map((key) => ({ key, bindings, turn })),
  );
  const addedNear = byFirstPress(addedKeys, ({ key }) => key.presses);

  function isContested(key: Key, home: Binding, turn: number): boolean {
    return addedNear(key.presses).some(
      (other) => other.turn < turn && other.bindings.some((rival) => contests(rival, key, home)),
    );
  }

  return additions.map(({ change, bindings, homes }, turn) => {
    const moved: Binding[] = [];
    const newKeys: Key[] = [];
    for (const key of change.keys) {
      const id = idOfWrittenKey(key);
      const ownHomes = homes.filter((home) => home.keys.some((each) => idOfWrittenKey(each) === id));
      const liveHomes = ownHomes.filter((home) => !isShadowed(home, key));
      const lock = findLock(key, bindings);
      if (lock && !ownHomes.length) refuse(change.path, whyKeyLocked(key, lock));
      else if (!lock && !liveHomes.length) newKeys.push(key);
      else {
        for (const home of lock ? ownHomes : liveHomes) {
          const moves = !lock && !isLocked(home) && isContested(key, home, turn);
          keysLeft.get(home)?.[moves ? "delete" : "add"](id);
          if (moves) moved.push({ ...home, keys: [key] });
        }
      }
    }
    return [...moved, ...(newKeys.length ? bindings.map((binding) => ({ ...binding, keys: newKeys })) : [])];
  });
}
