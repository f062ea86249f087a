import { groupBy } from "../keymap/group-by.ts";
import type { Keymap } from "../keymap/keymap.ts";
import { mergeKeymaps } from "../keymap/merge.ts";
import { overlap } from "../keys/overlap.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { canBeActiveTogether, isNeverAlone, liesWithin, liveEntries, outranks } from "./conditions.ts";
import { type Entry, hasPattern, indexRivals, namesOf } from "./rivals.ts";

export interface Party {
  key: string;
  command?: string;
  /** Where the binding is written, as in `bindings[3]`. */
  path: string;
}

export interface Conflict extends Party {
  /** `shadowed`: the key can never run this binding. `delayed`: it waits, because it also starts a sequence. */
  type: "shadowed" | "delayed";
  /** The bindings that win over it, or the sequences that it starts. */
  by: Party[];
  platforms: Platform[];
  message: string;
}

/**
 * The bindings that can never run, and the keys that wait because they are also a prefix, when these
 * keymaps are merged. Conditions that exclude each other are no conflict.
 *
 * @example
 * for (const { message } of findConflicts(base, plugin)) console.warn(message);
 */
export function findConflicts(...keymaps: Keymap[]): Conflict[] {
  const { bindings } = mergeKeymaps(...keymaps);
  const found = new Map<string, { order: number; conflict: Conflict }>();

  for (const platform of PLATFORMS) {
    const entries = liveEntries(bindings, platform);
    const rivalsOf = indexRivals(entries);
    const sequencesFrom = indexSequences(entries);

    for (const entry of entries) {
      const winners = winnersOver(entry, rivalsOf(entry), platform);
      const others = winners.length ? winners : sequencesFrom(entry).filter((each) => delays(each, entry, platform));
      if (!others.length) continue;
      const conflict = describe(winners.length ? "shadowed" : "delayed", entry, others);

      const id = entry.order + conflict.message;
      if (!found.has(id)) found.set(id, { order: entry.order, conflict });
      const platforms = found.get(id)?.conflict.platforms;
      if (!platforms?.includes(platform)) platforms?.push(platform);
    }
  }
  return [...found.values()].sort((a, b) => a.order - b.order).map(({ conflict }) => conflict);
}

function winnersOver({ binding, key }: Entry, rivals: Iterable<Entry>, platform: Platform): Entry[] {
  const later: Entry[] = [];
  for (const rival of rivals) {
    // The binding still runs after a longer pause, where the rival does not.
    const waitsLonger = key.presses.length > 1 && binding.timeout > rival.binding.timeout;
    if (waitsLonger || !outranks(rival.binding, binding)) continue;
    if (!canBeActiveTogether(binding, rival.binding, platform)) continue;
    if (isNeverAlone(binding, [rival.binding], platform)) return [rival];
    later.push(rival);
  }
  // `open` and `!open` win between them.
  const together = later.map((rival) => rival.binding);
  return later.length > 1 && isNeverAlone(binding, together, platform) ? later : [];
}

/** Returns a function that lists the longer keys that a key is a start of. */
function indexSequences(entries: readonly Entry[]): (entry: Entry) => readonly Entry[] {
  const sequences = entries.filter(({ key }) => key.presses.length > 1);
  const withPatterns = sequences.filter(hasPattern);
  const starts = sequences
    .filter((sequence) => !hasPattern(sequence))
    .flatMap((sequence) =>
      sequence.key.presses
        .slice(1)
        .map((_, last) => ({ sequence, names: namesOf(sequence.key.presses.slice(0, last + 1)) })),
    );
  const byStart = groupBy(starts, ({ names }) => names);
  const found = new Map<string, Entry[]>();

  function find(entry: Entry): Entry[] {
    const { presses } = entry.key;
    const named = (byStart.get(namesOf(presses)) ?? []).map(({ sequence }) => sequence);
    return (hasPattern(entry) ? sequences : [...named, ...withPatterns])
      .filter(({ key }) => key.presses.length > presses.length && overlap(key.presses, presses))
      .sort((a, b) => a.order - b.order);
  }

  return (entry) => {
    const id = JSON.stringify(entry.key.presses);
    if (!found.has(id)) found.set(id, find(entry));
    return found.get(id) as Entry[];
  };
}

function delays(sequence: Entry, { binding }: Entry, platform: Platform): boolean {
  // A policy applies at once, and so does a key that is nearer than the sequence.
  const waits = !!(binding.command || binding.release) && liesWithin(sequence.binding, binding);
  return waits && canBeActiveTogether(binding, sequence.binding, platform);
}

function describe(type: Conflict["type"], entry: Entry, others: readonly Entry[]): Conflict {
  const toParty = ({ binding, key }: Entry): Party => ({ key: key.text, command: binding.command, path: binding.path });
  const nameOf = ({ command }: Party): string => (command ? `"${command}"` : "a binding without a command");
  const party = toParty(entry);
  const by = others.map(toParty);

  const named = by.slice(0, 3).map((other) => `${nameOf(other)} ("${other.key}" at ${other.path})`);
  const list = named.join(", ") + (by.length > 3 ? ` and ${by.length - 3} more` : "");
  const message =
    type === "shadowed"
      ? `"${party.key}" can never run ${nameOf(party)}: it always goes to ${list}`
      : `"${party.key}" waits before it runs ${nameOf(party)}, because it is also a prefix of ${list}`;
  return { type, ...party, by, platforms: [], message };
}
