// Changes to a person's entries as they are written, whether or not the app still has their commands.
import { segmentsOf } from "../keymap/file/position.ts";
import { actionId, fingerprint } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import { isRecord } from "../keymap/is-record.ts";
import { type Changes, isRemoval } from "./changes.ts";

/** The command that an entry gives keys to, or takes them from. */
export function commandOfEntry(entry: unknown): string | undefined {
  return isRecord(entry) && typeof entry.command === "string" ? entry.command.replace(/^-/, "") : undefined;
}

/** Equal for the entries that are about one command with one value of `args`. */
export function subjectOf(entry: unknown): string {
  const command = commandOfEntry(entry);
  return command ? actionId({ command, args: (entry as { args?: unknown }).args }) : fingerprint(entry);
}

/** Takes back the step that led from `before` to `after`. What has been changed since stays, and keeps its keys. */
export function withoutStep(now: Changes, before: Changes, after: Changes): Changes {
  const [current, then] = [now, after].map(({ bindings }) => groupBy(bindings, subjectOf));
  const isChangedSince = (entry: unknown): boolean =>
    fingerprint(current?.get(subjectOf(entry))) !== fingerprint(then?.get(subjectOf(entry)));
  return {
    ...before,
    bindings: [...before.bindings.filter((entry) => !isChangedSince(entry)), ...now.bindings.filter(isChangedSince)],
  };
}

/** The entry that an issue's path lies in. */
export function entryAt({ bindings }: Changes, path: string): unknown {
  const index = segmentsOf(path).find((step) => typeof step === "number");
  return index === undefined ? undefined : bindings[index];
}

/** Drops an entry, and its command's removal too unless that still makes room for another. */
export function withoutEntry(changes: Changes, unwanted: unknown): Changes {
  const others = changes.bindings.filter((entry) => fingerprint(entry) !== fingerprint(unwanted));
  const alike = others.filter((entry) => subjectOf(entry) === subjectOf(unwanted));
  const isSpent = alike.every((entry) => isRecord(entry) && isRemoval(entry));
  return { ...changes, bindings: isSpent ? others.filter((entry) => !alike.includes(entry)) : others };
}

export function withoutCommand(changes: Changes, command: string): Changes {
  return { ...changes, bindings: changes.bindings.filter((entry) => commandOfEntry(entry) !== command) };
}
