import type { KeymapIssue } from "../keymap/problems.ts";
import { type Changes, NO_CHANGES, readChanges, writeChanges } from "./changes.ts";

export type KeymapStorage = Pick<Storage, "getItem" | "setItem">;

export type Edit = (changes: Changes) => Changes;

export interface Store {
  readonly changes: Changes;
  readonly issues: readonly KeymapIssue[];
  /** Takes in what another tab has saved. Returns whether there was anything. */
  refresh(): boolean;
  /** Applies an edit to the newest changes, and saves them if it can. */
  edit(edit: Edit): void;
}

/** A person's changes under one key of a storage, which is localStorage if none is given. */
export function openStore(storageKey: string, given?: KeymapStorage): Store {
  // Even naming localStorage throws where it is forbidden. A server has none.
  const storage = (): KeymapStorage | undefined => given ?? globalThis.localStorage;

  let text: string | null = null;
  let saved: ReturnType<typeof readChanges> = { changes: NO_CHANGES, issues: [] };
  /** Edits that could not be saved yet. They are replayed over whatever other tabs save meanwhile. */
  let unsaved: Edit[] = [];
  let changes = NO_CHANGES;
  let failure: KeymapIssue | undefined;

  function take(newText: string | null): void {
    text = newText;
    saved = readChanges(newText ?? "");
    changes = unsaved.reduce((result, edit) => edit(result), saved.changes ?? NO_CHANGES);
  }

  function pull(): void {
    const newText = storage()?.getItem(storageKey) ?? null;
    if (newText !== text) take(newText);
    if (text !== null && !saved.changes) keepAside(text);
  }

  /** Throws if it cannot, and so nothing is saved over the only copy. */
  function keepAside(unreadable: string): void {
    for (let count = 1; ; count++) {
      const name = `${storageKey}.kept${count > 1 ? count : ""}`;
      const found = storage()?.getItem(name) ?? null;
      if (found === null) storage()?.setItem(name, unreadable);
      if (found !== null && found !== unreadable) continue;
      const message = `the saved shortcuts cannot be read, so the defaults apply; they are kept under "${name}"`;
      if (saved.issues.at(-1)?.message !== message) saved.issues.push({ message, path: "" });
      return;
    }
  }

  function guarded(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      failure = { path: "", message: `storage is full or forbidden, so changes last until the page closes (${error})` };
      return false;
    }
  }

  return {
    get changes() {
      return changes;
    },
    get issues() {
      return failure ? [...saved.issues, failure] : saved.issues;
    },
    refresh() {
      const before = text;
      guarded(pull);
      return text !== before;
    },
    edit(edit) {
      const canSave = guarded(pull);
      changes = edit(changes);
      unsaved.push(edit);
      if (!canSave || !storage()) return;
      guarded(() => {
        const newText = writeChanges(changes);
        storage()?.setItem(storageKey, newText);
        unsaved = [];
        failure = undefined;
        take(newText);
      });
    },
  };
}
