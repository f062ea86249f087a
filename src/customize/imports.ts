// What a file would come to, if it replaced a person's changes.
import { compileFile } from "../keymap/file/compile.ts";
import type { Binding, Removal } from "../keymap/keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap/keymap-error.ts";
import { mixedRemover } from "../keymap/loose-removals.ts";
import type { Catalogue } from "./actions.ts";
import { type Changes, readChanges } from "./changes.ts";
import { allowsCharacterKeys } from "./character-keys.ts";
import { layOver } from "./lay-over.ts";
import { isLocked } from "./locks.ts";

/** Throws a `KeymapError` if the file is damaged, or has entries of which none is a binding. */
export function readImport(source: string | Uint8Array): { changes: Changes; issues: KeymapIssue[] } {
  const { changes, issues } = readChanges(source);
  const { bindings, removals } = compileFile(changes?.bindings ?? [], () => {});
  if (!changes || (changes.bindings.length && !bindings.length && !removals.length)) throw new KeymapError(issues);
  return { changes, issues };
}

/** How many of the entries would do something in this app. */
export function countApplicable(changes: Changes, catalogue: Catalogue): number {
  const refused = new Set(layOver(catalogue, changes).refused);
  const entries = changes.bindings.map((entry) => compileFile([entry], () => {}));
  const applicable = entries.filter(({ bindings: [binding], removals: [removal] }, index) => {
    if (!removal) return binding && !refused.has(index);
    return removesAny(removal, catalogue) || !allowsCharacterKeys({ bindings: [changes.bindings[index]] });
  });
  // Another editor's file may have entries with no command, which only switch a key off. Those alone prove nothing.
  const hasCommand = applicable.some(({ bindings: [binding] }) => !binding || binding.command);
  return hasCommand || applicable.length === entries.length ? applicable.length : 0;
}

function removesAny(removal: Removal, { actionsByCommand }: Catalogue): boolean {
  const remover = mixedRemover();
  remover.add(removal);
  function isAffected(binding: Binding): boolean {
    const left = remover.keysLeft(binding);
    return !!left && (!removal.keys || left.length < binding.keys.length);
  }
  const bindings = actionsByCommand.get(removal.command)?.flatMap(({ defaults }) => defaults) ?? [];
  return bindings.some((binding) => !isLocked(binding) && isAffected(binding));
}
