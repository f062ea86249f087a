// A change is shown and edited under its command's present name. It stays saved under the name that it had, because a
// tab that still runs the old release reads the same store.
import { fingerprint } from "../keymap/fingerprint.ts";
import { isRecord } from "../keymap/is-record.ts";
import { type Changes, isRemoval } from "./changes.ts";
import { commandOfEntry } from "./entries.ts";
import type { Renamed } from "./options.ts";

export interface Renamer {
  /** Moves each change to its command's present name, unless the person has changed it under that name too. */
  toPresent(changes: Changes): Changes;
  /** Moves them back. */
  toSaved(changes: Changes, saved: Changes): Changes;
}

export function createRenamer(renamed: Renamed, isCommand: (name: string) => boolean): Renamer {
  /** From a present name to the old one that its changes were last seen under. Undo may bring those back. */
  const oldNames = new Map<string, string>();

  /** A command may have been renamed more than once. */
  function presentName(name: string, passed: readonly string[] = []): string | undefined {
    if (isCommand(name)) return name;
    if (!Object.hasOwn(renamed, name) || passed.includes(name)) return undefined;
    return presentName(renamed[name] as string, [...passed, name]);
  }

  function toPresent(changes: Changes): Changes {
    const changed = new Set(changes.bindings.map(commandOfEntry));
    const bindings = changes.bindings.map((entry) => {
      const name = presentName(commandOfEntry(entry) ?? "");
      return name && !changed.has(name) ? withCommand(entry, name) : entry;
    });
    return { ...changes, bindings };
  }

  /** An entry that a newer change had overruled must not take effect when that change is reset. */
  function isResetSince(entry: unknown, changed: Set<string | undefined>): boolean {
    const name = presentName(commandOfEntry(entry) ?? "");
    return !!name && !changed.has(name);
  }

  function toSaved(changes: Changes, saved: Changes): Changes {
    const moved = toPresent(saved).bindings.flatMap((entry, index) => {
      const [name, oldName] = [commandOfEntry(entry), commandOfEntry(saved.bindings[index])];
      if (name && name === oldName) oldNames.delete(name);
      return name && oldName && name !== oldName ? { id: fingerprint(entry), name, oldName } : [];
    });
    for (const { name, oldName } of moved) oldNames.set(name, oldName);

    const taken = new Set(changes.bindings.map(commandOfEntry));
    const bindings = changes.bindings
      .filter((entry) => !isResetSince(entry, taken))
      .map((entry) => {
        // Two commands may have become one, so an entry that is unchanged goes back to its own.
        const own = moved.findIndex(({ id }) => id === fingerprint(entry));
        const oldName = own < 0 ? oldNames.get(commandOfEntry(entry) ?? "") : moved.splice(own, 1)[0]?.oldName;
        return oldName && !taken.has(oldName) ? withCommand(entry, oldName) : entry;
      });
    return { ...changes, bindings };
  }

  return { toPresent, toSaved };
}

function withCommand(entry: unknown, name: string): unknown {
  return isRecord(entry) ? { ...entry, command: isRemoval(entry) ? `-${name}` : name } : entry;
}
