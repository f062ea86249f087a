import {
  type ComputedRef,
  computed,
  getCurrentInstance,
  type MaybeRefOrGetter,
  onMounted,
  type Ref,
  shallowRef,
  toRaw,
  toValue,
  watchEffect,
} from "vue";
import { type ListedCommand, listCommands } from "../../commands/list.ts";
import { watchHeld } from "../../commands/watch-held.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import type { KnownName } from "../../keymap/register.ts";
import type { KeyString } from "../../keys/key-string.ts";
import { isAlike } from "../alike.ts";
import { onBindingsOrFocusChange, onKeysChange } from "../changes.ts";
import { keysOfSource, NO_KEYS, type Shortcut, type ShortcutSource, toShortcut } from "../shortcut.ts";

type ShortcutOptions = MaybeRefOrGetter<{ keymap?: MaybeRefOrGetter<Keymap | undefined> } | undefined>;

/**
 * A command's keys in a keymap and their label, though nothing may have bound it yet.
 *
 * @example
 * const save = useShortcut("save", { keymap });
 */
export function useShortcut<Name extends KnownName>(
  source: MaybeRefOrGetter<ShortcutSource<Name>>,
  options: ShortcutOptions,
): ComputedRef<Shortcut>;
/**
 * A command's keys and their label, which follow a rebinding. They are empty on the server and until the
 * component has mounted, because only the browser knows the platform and the person's changes.
 *
 * @example
 * const save = useShortcut("save"); // save.value.label
 */
export function useShortcut<Name extends KnownName>(
  source: MaybeRefOrGetter<ShortcutSource<Name>>,
): ComputedRef<Shortcut>;
export function useShortcut(
  source: MaybeRefOrGetter<ShortcutSource>,
  options?: ShortcutOptions,
): ComputedRef<Shortcut> {
  const keymap = (): Keymap | undefined => toRaw(toValue(toValue(options)?.keymap));
  const read = (): readonly string[] => keysOfSource(toValue(source), { keymap: keymap() });
  const keys = useLive((listener) => onKeysChange(keymap(), listener), read, NO_KEYS);
  return computed(() => toShortcut(keys.value));
}

/**
 * `listCommands`, kept up to date. It is empty on the server and until the component has mounted.
 *
 * @example
 * const commands = useCommands(focusBeforePalette);
 */
export function useCommands(from?: MaybeRefOrGetter<Element | null | undefined>): Readonly<Ref<ListedCommand[]>> {
  return useLive(onBindingsOrFocusChange, () => listCommands(toValue(from)), []);
}

/**
 * Whether a key is down.
 *
 * @example
 * const showsHints = useHeld("Alt");
 */
export function useHeld(key: MaybeRefOrGetter<KeyString>): Readonly<Ref<boolean>> {
  const isHeld = shallowRef(false);
  watchEffect((onCleanup) => onCleanup(watchHeld(toValue(key), (held) => (isHeld.value = held))));
  return isHeld;
}

/** What `read` returns. It follows the refs that `read` uses too, such as those in a keymap's context. */
function useLive<Value>(subscribe: (listener: () => void) => () => void, read: () => Value, empty: Value): Ref<Value> {
  const live = shallowRef(empty) as Ref<Value>;
  if (!globalThis.window) return live;
  const changes = shallowRef(0);
  let count = 0;
  let last = empty;

  function start(): void {
    watchEffect((onCleanup) => onCleanup(subscribe(() => (changes.value = ++count))));
    watchEffect(() => {
      void changes.value;
      const value = read();
      if (!isAlike(value, last)) live.value = last = value;
    });
  }
  if (getCurrentInstance()) onMounted(start);
  else start();
  return live;
}
