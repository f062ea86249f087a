import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { type Changes, NO_CHANGES, readChanges, writeChanges } from "./changes.ts";
import { announceWrite, watchRecentSaves, writeIn } from "./races.ts";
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
  const recent = watchRecentSaves();
  let changes = NO_CHANGES;
  let failure: KeymapIssue | undefined;

  function take(newText: string | null): void {
    text = newText;
    saved = readChanges(newText ?? "");
    changes = unsaved.reduce((result, edit) => edit(result), renamer.toPresent(saved.changes ?? NO_CHANGES));
  }

  function pull(): void {
    const newText = readItem(storage(), storageKey);
    if (newText !== text) take(newText);
    if (text !== null && !saved.changes) keepAside(text);
  }

  function write(next: Changes): string {
    const newText = writeChanges(next);
    const place = storage();
    if (!place) throw new Error("there is no localStorage");
    place.setItem(storageKey, newText);
    announceWrite(place, storageKey, { before: text, after: newText });
    return newText;
  }

  function save(): void {
    const before = saved.changes ?? NO_CHANGES;
    const newText = write(renamer.toSaved(changes, before));
    unsaved = [];
    failure = undefined;
    take(newText);
    recent.note(before, saved.changes ?? NO_CHANGES);
  }

  function mendRace(event: Partial<StorageEvent>): void {
    if (!event.isTrusted || event.storageArea !== storage()) return;
    // What has been cleared stays cleared.
    if (text === null) recent.forget();
    const { before, after } = writeIn(event, storageKey) ?? {};
    const mended = before && after && saved.changes && recent.restore(before, after, saved.changes);
    if (mended) take(write(mended));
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
      if (guarded(pull)) guarded(() => mendRace(event));
      return text !== before;
    },
    edit(edit) {
      const canSave = guarded(pull);
      changes = edit(changes);
      unsaved.push(edit);
      if (canSave && (storage() || isStorageOff())) guarded(save);
    },
  };
}

/** As in a WebView whose storage is switched off. A server has none either, but nobody there to tell. */
function isStorageOff(): boolean {
  return !!globalThis.window && !globalThis.localStorage;
}
