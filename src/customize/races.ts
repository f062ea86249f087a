// Storage has no lock. Tabs that save in the same instant each start from a text that lacks the others' changes, and the
// last write hides the rest. So each tab watches over what it has just saved, and puts it back.
import { fingerprint } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { Changes } from "./changes.ts";
import { subjectOf } from "./entries.ts";

export interface RecentSaves {
  note(before: Changes, after: Changes): void;
  /** Another tab has written `after` over `before`. Returns `now` with this tab's changes, if that write hid any. */
  restore(before: Changes, after: Changes, now: Changes): Changes | undefined;
  forget(): void;
}

/** By then every other tab has heard of a save. */
const WATCH_MILLISECONDS = 10_000;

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
