import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { type Changes, NO_CHANGES, readChanges, writeChanges } from "./changes.ts";
import type { Renamer } from "./renamed.ts";
import { defaultStorage, type KeymapStorage, readItem } from "./storage.ts";

export type Edit = (changes: Changes) => Changes;

export interface Store {
  readonly changes: Changes;
  readonly issues: readonly KeymapIssue[];
  /** Takes in what another tab has saved. Returns whether there was anything. */
  refresh(event?: Partial<StorageEvent>): boolean;
  /** Applies an edit to the newest changes, and saves them if it can. */
  edit(edit: Edit): void;
}

/** A person's changes under one key of a storage, which is localStorage if none is given. */
export function openStore(storageKey: string, given: KeymapStorage | undefined, renamer: Renamer): Store {
  const storage = (): KeymapStorage | undefined => given ?? defaultStorage();

  let text: string | null = null;
  let saved: ReturnType<typeof readChanges> = { changes: NO_CHANGES, issues: [] };
  /** Edits that could not be saved yet. They are replayed over whatever other tabs save meanwhile. */
  let unsaved: Edit[] = [];
  /** This tab's saves since it last took in another's, each with the text that it started from. */
  let saves: { base: string | null; edits: Edit[] }[] = [];
  let changes = NO_CHANGES;
  let failure: KeymapIssue | undefined;

  function take(newText: string | null): void {
    text = newText;
    saved = readChanges(newText ?? "");
    changes = unsaved.reduce((result, edit) => edit(result), renamer.toPresent(saved.changes ?? NO_CHANGES));
  }

  function pull(newText = readItem(storage(), storageKey)): void {
    if (newText !== text) {
      saves = [];
      take(newText);
    }
    if (text !== null && !saved.changes) keepAside(text);
  }

  function save(): void {
    const newText = writeChanges(renamer.toSaved(changes, saved.changes ?? NO_CHANGES));
    storage()?.setItem(storageKey, newText);
    saves.push({ base: text, edits: unsaved });
    unsaved = [];
    failure = undefined;
    take(newText);
  }

  /** Storage has no lock. If another tab started from the same text as this one, one write has hidden the other. */
  function mendRace({ isTrusted, key, storageArea, oldValue, newValue = null }: Partial<StorageEvent>): void {
    if (!isTrusted || key !== storageKey || storageArea !== storage() || oldValue === text || newValue === text) return;
    const start = saves.findLastIndex(({ base }) => base === oldValue);
    if (start < 0) return;
    unsaved = [...saves.slice(start).flatMap(({ edits }) => edits), ...unsaved];
    pull(newValue);
    save();
  }

  /** Throws if it cannot, and so nothing is saved over the only copy. */
  function keepAside(unreadable: string): void {
    for (let count = 1; ; count++) {
      const name = `${storageKey}.kept${count > 1 ? count : ""}`;
      const found = readItem(storage(), name);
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
    refresh(event = {}) {
      const before = text;
      guarded(() => mendRace(event));
      guarded(pull);
      return text !== before;
    },
    edit(edit) {
      const canSave = guarded(pull);
      changes = edit(changes);
      unsaved.push(edit);
      if (canSave && storage()) guarded(save);
    },
  };
}
