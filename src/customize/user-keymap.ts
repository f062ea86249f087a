import { attempt } from "../dom/attempt.ts";
import { together } from "../dom/listener.ts";
import { defineKeymap } from "../keymap/define.ts";
import type { Invocation, Key, Keymap } from "../keymap/keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap/keymap-error.ts";
import type { KeyString } from "../keys/key-string.ts";
import { catalogueOf, isOutdated, onThisPlatform, requireAction } from "./actions.ts";
import { NO_CHANGES, writeChanges } from "./changes.ts";
import { allowsCharacterKeys, withCharacterKeys } from "./character-keys.ts";
import { EDITING, type Editing } from "./editing.ts";
import { rebound, restored } from "./edits.ts";
import { commandOfEntry, withoutCommand } from "./entries.ts";
import { countApplicable, readImport } from "./imports.ts";
import { indexLocks, refusalOf } from "./locks.ts";
import { checkArguments, type UserKeymapOptions } from "./options.ts";
import { createRenamer } from "./renamed.ts";
import { announceSave, watchSaves } from "./saves.ts";
import { type Edit, openStore } from "./store.ts";
import { type UserCommand, type View, viewOf } from "./view.ts";

type Target<Invocations extends Invocation> =
  Invocations["command"] | { command: Invocations["command"]; args?: unknown };

/** An app's keymap with a person's changes. `bind` takes it, and follows it as it changes. */
export interface UserKeymap<Invocations extends Invocation = Invocation, Names extends string = string>
  extends Keymap<Invocations, Names> {
  /** Gives a command these keys and no others; `[]` unbinds it. Its `when` and policy stay. */
  rebind(command: Target<Invocations>, key: KeyString | readonly KeyString[]): void;
  /** Gives a command its default keys back. Without a command, undoes every change. */
  reset(command?: Target<Invocations>): void;
  /** Calls the listener after each change, in this tab or another. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
  /** The changes, as the text of a keymap file. */
  export(): string;
  /** Replaces the changes with those of a file. If it is damaged or is no keymap, throws a `KeymapError` and changes nothing. */
  import(source: string | Uint8Array): void;
  /** Set it to false to switch off the shortcuts that are only characters, such as `j` and `g i`. */
  characterKeys: boolean;
  readonly commands: readonly UserCommand[];
  /** What is wrong now, with the saved changes or with the storage. */
  readonly issues: readonly KeymapIssue[];
}

/**
 * Lays a person's saved changes over the app's keymap.
 *
 * @example
 * const keymap = createUserKeymap(defaults, { storageKey: "shortcuts" });
 * bind(window, keymap, { commands });
 * keymap.rebind("save", "$mod+e");
 */
export function createUserKeymap<Invocations extends Invocation, Names extends string = string>(
  defaults: Keymap<Invocations, Names>,
  options: UserKeymapOptions,
): UserKeymap<Invocations, Names> {
  const { storageKey, storage, renamed, onIssue } = checkArguments("createUserKeymap", defaults, options);
  const renamer = createRenamer(renamed, (name) => catalogue.actionsByCommand.has(name));
  const store = openStore(storageKey, storage, renamer);
  const listeners = new Set<() => void>();
  let stopFollowing: (() => void) | undefined;
  let source = defaults.bindings;
  let catalogue = catalogueOf(defaults);
  let view: View;
  let issues: readonly KeymapIssue[] = [];

  function announce(current: readonly KeymapIssue[]): void {
    const known = new Set(issues.map(({ message }) => message));
    issues = current;
    for (const issue of current) if (!known.has(issue.message)) attempt(onIssue, issue);
  }

  function update(): void {
    view = viewOf(catalogue, store.changes);
    announce([...store.issues, ...view.issues]);
    for (const listener of [...listeners]) attempt(listener);
  }

  function refresh(event?: Event): void {
    const isStale = source !== defaults.bindings || isOutdated(catalogue);
    if (isStale) [source, catalogue] = [defaults.bindings, catalogueOf(defaults)];
    if (store.refresh(event) || isStale) update();
  }

  /** While nobody is subscribed no listener is attached, so other tabs are caught up with on demand. */
  function latest<Value>(read: () => Value): Value {
    if (!listeners.size) refresh();
    return read();
  }

  function edit(change: Edit): void {
    store.edit(change);
    update();
    announceSave(refresh);
  }

  function follow(): () => void {
    refresh();
    return together([watchSaves(refresh), defaults.subscribe?.(refresh) ?? []].flat());
  }

  store.refresh();
  update();

  const editing: Editing = {
    changes: () => latest(() => store.changes),
    edit,
    preview(command, key) {
      const action = requireAction(catalogue, command);
      const { changes } = store;
      const after = key ? rebound(changes, catalogue, action, keysOf(key)) : restored(changes, catalogue, action);
      return viewOf(catalogue, after).commands;
    },
    previewImport(file) {
      const { changes } = readImport(file);
      return { entries: changes.bindings.length, applicable: countApplicable(renamer.toPresent(changes), catalogue) };
    },
  };

  return {
    ...{ [EDITING]: editing },
    compiled: true,
    name: defaults.name,
    removals: defaults.removals,
    get bindings() {
      return latest(() => view.bindings);
    },
    get commands() {
      return latest(() => view.commands);
    },
    get issues() {
      return latest(() => issues);
    },
    get characterKeys() {
      return latest(() => allowsCharacterKeys(store.changes));
    },
    set characterKeys(allowed) {
      edit((changes) => withCharacterKeys(changes, allowed));
    },
    rebind(target, key) {
      const known = latest(() => catalogue);
      const action = requireAction(known, typeof target === "object" ? target : { command: target });
      const keys = keysOf(key);
      const refusal = refusalOf(action, keys, indexLocks(known.bindings));
      if (refusal) throw new KeymapError([{ path: "", message: refusal }]);
      edit((changes) => rebound(changes, known, action, keys));
    },
    reset(target) {
      if (target === undefined) return edit(() => NO_CHANGES);
      const known = latest(() => catalogue);
      const isGone = typeof target === "string" && !known.actionsByCommand.has(target);
      if (isGone && store.changes.bindings.some((entry) => commandOfEntry(entry) === target))
        return edit((changes) => withoutCommand(changes, target));
      const actions =
        typeof target === "object"
          ? [requireAction(known, target)]
          : (known.actionsByCommand.get(target) ?? [requireAction(known, { command: target })]);
      edit((changes) => actions.reduce((result, action) => restored(result, known, action), changes));
    },
    subscribe(listener) {
      const subscription = (): void => listener();
      if (!listeners.size) stopFollowing = follow();
      listeners.add(subscription);
      return () => {
        if (listeners.delete(subscription) && !listeners.size) stopFollowing?.();
      };
    },
    export: () => latest(() => writeChanges(store.changes)),
    import(file) {
      const { changes, issues: found } = readImport(file);
      announce(found);
      edit(() => renamer.toPresent(changes));
    },
  };
}

function keysOf(key: string | readonly string[]): Key[] {
  return defineKeymap([{ key }]).bindings.flatMap((binding) => onThisPlatform(binding).keys);
}
