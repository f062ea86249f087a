// What `useShortcut`, `useCommands` and `useHeld` are in every framework that has signals. Each returns a getter.
import { type ListedCommand, listCommands } from "../../commands/list.ts";
import { watchHeld } from "../../commands/watch-held.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import type { KeyString } from "../../keys/key-string.ts";
import { isAlike } from "../alike.ts";
import { onBindingsOrFocusChange, onKeysChange } from "../changes.ts";
import { keysOfSource, NO_KEYS, type Shortcut, type ShortcutSource, toShortcut } from "../shortcut.ts";
import { type MaybeGetter, type Reactivity, toValue } from "./reactivity.ts";

export type ShortcutOptions = MaybeGetter<{
  /** Reads the keys from this keymap, whether or not anything has bound it. */
  keymap?: MaybeGetter<Keymap | undefined>;
}>;

export function trackShortcut(
  reactivity: Reactivity,
  source: MaybeGetter<ShortcutSource>,
  options?: ShortcutOptions,
): () => Shortcut {
  const keymap = (): Keymap | undefined => toValue(toValue(options)?.keymap);
  const changes = trackChanges(reactivity, keymap, onKeysChange);
  const read = (): Shortcut => toShortcut(keysOfSource(toValue(source), { keymap: keymap() }));
  return trackValue(reactivity, changes, read, toShortcut(NO_KEYS));
}

export function trackCommands(
  reactivity: Reactivity,
  from?: MaybeGetter<Element | null | undefined>,
): () => ListedCommand[] {
  const changes = trackChanges(reactivity, undefined, (_, listener) => onBindingsOrFocusChange(listener));
  return trackValue(reactivity, changes, () => listCommands(toValue(from)), []);
}

export function trackHeld(reactivity: Reactivity, key: MaybeGetter<KeyString>): () => boolean {
  const [isHeld, setHeld] = reactivity.createState(false);
  follow(reactivity, key, (each) => watchHeld(each, setHeld));
  return isHeld;
}

/** Keeps one subscription, for the latest value of `source`. */
function follow<Value>(reactivity: Reactivity, source: MaybeGetter<Value>, start: (value: Value) => () => void): void {
  let followed: { value: Value; stop: () => void } | undefined;
  reactivity.watch(
    () => toValue(source),
    (value) => {
      if (followed && followed.value === value) return;
      followed?.stop();
      followed = { value, stop: start(value) };
    },
  );
  reactivity.onDestroy(() => followed?.stop());
}

/** A number that goes up with each change that the framework cannot see. */
function trackChanges<Value>(
  reactivity: Reactivity,
  source: MaybeGetter<Value>,
  subscribe: (value: Value, listener: () => void) => () => void,
): () => number {
  const [changes, setChanges] = reactivity.createState(0);
  let count = 0;
  const noteChange = (): void => setChanges(++count);
  follow(reactivity, source, (value) => {
    noteChange();
    return subscribe(value, noteChange);
  });
  return changes;
}

/** What `read` returns, as the same object for as long as it holds the same. */
function trackValue<Value>(
  reactivity: Reactivity,
  changes: () => number,
  read: () => Value,
  empty: Value,
): () => Value {
  const [get, set] = reactivity.createState(empty);
  let last = empty;
  reactivity.watch(
    () => (changes() ? read() : empty),
    (value) => {
      if (!isAlike(value, last)) set((last = value));
    },
  );
  return get;
}
