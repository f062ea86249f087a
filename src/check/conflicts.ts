import { type Binding, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { mergeKeymaps } from "../keymap/merge.ts";
import { byFirstPress, covers, overlap } from "../keys/overlap.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { canBeActiveTogether, isNeverAlone, liesWithin, outranks } from "./conditions.ts";

interface Party {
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

interface Entry {
  binding: Binding;
  key: Key;
  order: number;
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
    const entries = bindings.flatMap((binding, order) =>
      canBeActiveTogether([binding], platform) ? keysOn(binding, platform).map((key) => ({ binding, key, order })) : [],
    );
    const near = byFirstPress(entries, ({ key }) => key.presses);

    for (const entry of entries) {
      const rivals = near(entry.key.presses);
      const winners = winnersOver(entry, rivals, platform);
      const conflict = winners.length
        ? describe("shadowed", entry, winners)
        : describe("delayed", entry, sequencesStartedBy(entry, rivals, platform));
      if (!conflict.by.length) continue;

      const id = entry.order + conflict.message;
      if (!found.has(id)) found.set(id, { order: entry.order, conflict });
      const platforms = found.get(id)?.conflict.platforms;
      if (!platforms?.includes(platform)) platforms?.push(platform);
    }
  }
  return [...found.values()].sort((a, b) => a.order - b.order).map(({ conflict }) => conflict);
}

function winnersOver({ binding, key, order }: Entry, rivals: readonly Entry[], platform: Platform): Entry[] {
  const later: Entry[] = [];
  for (let index = rivals.length - 1; index >= 0; index--) {
    const rival = rivals[index] as Entry;
    if (rival.order <= order) break;
    if (rival.key.presses.length !== key.presses.length || !covers(rival.key.presses, key.presses)) continue;
    if (!outranks(rival.binding, binding)) continue;
    // The binding still runs after a longer pause, where the rival does not.
    if (key.presses.length > 1 && binding.timeout > rival.binding.timeout) continue;

    if (isNeverAlone(binding, [rival.binding], platform)) return [rival];
    later.push(rival);
  }
  // `open` and `!open` win between them.
  if (
    later.length < 2 ||
    !isNeverAlone(
      binding,
      later.map((rival) => rival.binding),
      platform,
    )
  )
    return [];
  return later.filter((rival) => canBeActiveTogether([binding, rival.binding], platform));
}

function sequencesStartedBy({ binding, key }: Entry, rivals: readonly Entry[], platform: Platform): Entry[] {
  // A policy applies at once; only a command has to wait.
  if (!binding.command && !binding.release) return [];
  return rivals.filter(
    (rival) =>
      rival.key.presses.length > key.presses.length &&
      overlap(rival.key.presses, key.presses) &&
      // A key that is nearer does not wait.
      liesWithin(rival.binding, binding) &&
      canBeActiveTogether([binding, rival.binding], platform),
  );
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
