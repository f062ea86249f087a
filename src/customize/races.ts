// Storage has no lock. Tabs that save in the same instant each start from a text that lacks the others' changes, and the
// last write hides the rest. So each tab watches over what it has just saved, and puts it back.
import { isSimulated } from "../dom/later.ts";
import { fingerprint } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import { type Changes, readChanges } from "./changes.ts";
import { subjectOf } from "./entries.ts";
import type { KeymapStorage } from "./storage.ts";

export interface RecentSaves {
  note(before: Changes, after: Changes): void;
  /** Another tab has written `after` over `before`. Returns `now` with this tab's changes, if that write hid any. */
  restore(before: Changes, after: Changes, now: Changes): Changes | undefined;
  forget(): void;
}

/** By then every other tab has heard of a save. */
const WATCH_MILLISECONDS = 10_000;

const noteKeyOf = (storageKey: string): string => `${storageKey}.wrote`;

/**
 * A storage event tells which text a write replaced, but not which one its tab had seen. So each write is followed by
 * a note, which stays only for long enough to reach the other tabs as an event.
 */
export function announceWrite(
  storage: KeymapStorage,
  storageKey: string,
  texts: { before: string | null; after: string },
): void {
  // A simulated DOM has no other tabs, and an app's test may count its writes.
  if (isSimulated() || !(storage instanceof Storage)) return;
  try {
    storage.setItem(noteKeyOf(storageKey), JSON.stringify(texts));
    storage.removeItem(noteKeyOf(storageKey));
  } catch {
    // The write itself has succeeded, and only filled the storage.
  }
}

/** The write that an event announces, if it does. */
export function writeIn(
  { key, newValue }: Partial<StorageEvent>,
  storageKey: string,
): { before?: Changes; after?: Changes } | undefined {
  if (key !== noteKeyOf(storageKey) || !newValue) return undefined;
  const { before, after } = JSON.parse(newValue);
  return { before: readChanges(before ?? "").changes, after: readChanges(after).changes };
}

export function watchRecentSaves(): RecentSaves {
  /** For each command that this tab has changed, its entries. There are none after a reset. */
  const saved = new Map<string, { entries: readonly unknown[]; at: number }>();

  function note(before: Changes, after: Changes): void {
    const [old, current] = [bySubject(before), bySubject(after)];
    for (const subject of new Set([...old.keys(), ...current.keys()])) {
      if (areSame(old.get(subject), current.get(subject))) continue;
      saved.delete(subject);
      saved.set(subject, { entries: current.get(subject) ?? [], at: Date.now() });
    }
  }

  function restore(before: Changes, after: Changes, now: Changes): Changes | undefined {
    const [old, written, current] = [bySubject(before), bySubject(after), bySubject(now)];
    for (const [subject, { at }] of saved) {
      const wasChangedThere = !areSame(old.get(subject), written.get(subject));
      if (wasChangedThere || Date.now() - at > WATCH_MILLISECONDS) saved.delete(subject);
    }
    const lost = new Map(
      [...saved].filter(([subject, { entries }]) =>
        [written, current].every((each) => !areSame(each.get(subject), entries)),
      ),
    );
    if (!lost.size) return undefined;
    const others = now.bindings.filter((entry) => !lost.has(subjectOf(entry)));
    return { ...now, bindings: [...others, ...[...lost.values()].flatMap(({ entries }) => entries)] };
  }

  return { note, restore, forget: () => saved.clear() };
}

function bySubject({ bindings }: Changes): Map<string, unknown[]> {
  return groupBy(bindings, subjectOf);
}

function areSame(a: readonly unknown[] = [], b: readonly unknown[] = []): boolean {
  return fingerprint(a) === fingerprint(b);
}
