import { isRecord } from "../keymap/schema.ts";
import type { Catalogue } from "./actions.ts";
import { type Changes, isRemoval } from "./changes.ts";
import { commandOf } from "./entries.ts";

/** From a command's old name to its new one. */
export type Renamed = Readonly<Record<string, string>>;

export function assertRenamed(renamed: unknown): void {
  if (isRecord(renamed) && Object.values(renamed).every((name) => typeof name === "string")) return;
  throw new TypeError('keyfold: "renamed" maps old names to new ones, as in { save: "file.save" }');
}

/** Moves each change to its command's present name, unless the person has changed it under that name too. */
export function carriedOver(changes: Changes, renamed: Renamed, { actionsByCommand }: Catalogue): Changes {
  const changed = new Set(changes.bindings.map(commandOf));

  /** A command may have been renamed more than once. */
  function presentName(name: string, passed: readonly string[] = []): string | undefined {
    if (actionsByCommand.has(name)) return name;
    if (!Object.hasOwn(renamed, name) || passed.includes(name)) return undefined;
    return presentName(renamed[name] as string, [...passed, name]);
  }

  const bindings = changes.bindings.map((entry) => {
    const name = presentName(commandOf(entry) ?? "");
    if (!name || changed.has(name) || !isRecord(entry)) return entry;
    return { ...entry, command: isRemoval(entry) ? `-${name}` : name };
  });
  return { ...changes, bindings };
}
