import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import type { KeymapOption } from "../../commands/keys-for.ts";
import { type ListedCommand, listCommands } from "../../commands/list.ts";
import { watchHeld } from "../../commands/watch-held.ts";
import type { KnownName } from "../../keymap/register.ts";
import type { KeyString } from "../../keys/key-string.ts";
import { isAlike } from "../alike.ts";
import { onBindingsOrFocusChange, onKeysChange } from "../changes.ts";
import { keysOfSource, NO_KEYS, type Shortcut, type ShortcutSource, toShortcut } from "../shortcut.ts";
import type { Ref } from "./follow-ref.ts";

const NO_COMMANDS: ListedCommand[] = [];

/**
 * A command's keys in a keymap and their label, though nothing may have bound it yet.
 *
 * @example
 * const { label } = useShortcut("save", { keymap });
 */
export function useShortcut<Name extends KnownName>(
  source: ShortcutSource<Name>,
  options: KeymapOption | undefined,
): Shortcut;
/**
 * A command's keys and their label, which follow a rebinding. They are empty on the server and while
 * hydrating, because only the browser knows the platform and the person's changes.
 *
 * @example
 * const { label, aria } = useShortcut("save");
 */
export function useShortcut<Name extends KnownName>(source: ShortcutSource<Name>): Shortcut;
export function useShortcut(source: ShortcutSource, options?: KeymapOption): Shortcut {
  const keymap = options?.keymap;
  const subscribe = useCallback((listener: () => void) => onKeysChange(keymap, listener), [keymap]);
  const keys = useLive(subscribe, () => keysOfSource(source, { keymap }), NO_KEYS);
  return useMemo(() => toShortcut(keys), [keys]);
}

/**
 * `listCommands`, kept up to date. It is empty on the server and while hydrating.
 *
 * @example
 * const commands = useCommands(focusBeforePalette).filter(({ enabled }) => enabled);
 */
export function useCommands(from?: Element | Ref<Element | null | undefined> | null): ListedCommand[] {
  const read = (): ListedCommand[] => listCommands(from && !("nodeType" in from) ? from.current : from);
  return useLive(onBindingsOrFocusChange, read, NO_COMMANDS);
}

/**
 * Whether a key is down.
 *
 * @example
 * const showsHints = useHeld("Alt");
 */
export function useHeld(key: KeyString): boolean {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => watchHeld(key, setHeld), [key]);
  return isHeld;
}

/** What `read` returns, as the same object for as long as it holds the same. */
function useLive<Value>(subscribe: (listener: () => void) => () => void, read: () => Value, empty: Value): Value {
  const last = useRef(empty);
  function snapshot(): Value {
    const value = read();
    if (!isAlike(value, last.current)) last.current = value;
    return last.current;
  }
  return useSyncExternalStore(subscribe, snapshot, () => empty);
}
