import { withoutCaret } from "../keymap/file/compile.ts";
import { readKeymapFile } from "../keymap/file/read.ts";
import { isRecord } from "../keymap/is-record.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";

/** A person's changes as they are written: a version 1 keymap. Entries that have problems are carried along. */
export interface Changes {
  bindings: readonly unknown[];
  [field: string]: unknown;
}

export const NO_CHANGES: Changes = { version: 1, bindings: [] };

/** There are no `changes` if the text is damaged as a whole, or comes from a newer release. */
export function readChanges(source: string | Uint8Array): { changes?: Changes; issues: KeymapIssue[] } {
  const { definition, issues } = readKeymapFile(source);
  if (!definition) return { issues };

  const { when, within, defaults, bindings, ...header } = (
    isRecord(definition) ? definition : { bindings: definition }
  ) as Changes;
  // These move into the entries, or they would apply to every change that the person makes later.
  const withHeader = (entry: unknown): unknown => {
    if (!isRecord(entry) || isRemoval(entry)) return entry;
    const both = when && typeof entry.when === "string" && entry.when.trim() && `(${when}) && (${entry.when})`;
    const inherited = { ...(isRecord(defaults) && defaults), ...(!!when && { when }), ...(!!within && { within }) };
    return { ...inherited, ...withoutCaret(entry), ...(!!both && { when: both }) };
  };
  return { changes: { version: 1, ...header, bindings: bindings.map(withHeader) }, issues };
}

export function writeChanges(changes: Changes): string {
  return `${JSON.stringify(changes, null, 2)}\n`;
}

export function isRemoval({ command }: Record<string, unknown>): boolean {
  return typeof command === "string" && command.startsWith("-");
}

/** Whether these two are a rebinding of a command without `args`: a bare removal, and then the new keys. */
export function isPairedRemoval(entry: unknown, next: unknown): entry is Record<string, unknown> & { command: string } {
  if (!isRecord(entry) || !isRecord(next) || next.args !== undefined) return false;
  const { command, ...more } = entry;
  return command === `-${next.command}` && Object.values(more).every((value) => value === undefined);
}
