import type { Accessor } from "solid-js";
import type { ListedCommand } from "../../commands/list.ts";
import type { KnownName } from "../../keymap/register.ts";
import type { KeyString } from "../../keys/key-string.ts";
import type { Shortcut, ShortcutSource } from "../shortcut.ts";
import { type ShortcutOptions, trackCommands, trackHeld, trackShortcut } from "../signals/labels.ts";
import type { MaybeGetter } from "../signals/reactivity.ts";
import { reactivity } from "./reactivity.ts";

/**
 * A command's keys and their label, which follow a rebinding. They are empty on the server and until the
 * component has mounted, because only the browser knows the platform and the person's changes.
 *
 * @example
 * const save = useShortcut("save"); // save().label
 */
export function useShortcut<Name extends KnownName>(
  source: MaybeGetter<ShortcutSource<Name>>,
  options?: ShortcutOptions,
): Accessor<Shortcut> {
  return trackShortcut(reactivity, source, options);
}

/**
 * `listCommands`, kept up to date. It is empty on the server and until the component has mounted.
 *
 * @example
 * const commands = useCommands(focusBeforePalette);
 */
export function useCommands(from?: MaybeGetter<Element | null | undefined>): Accessor<ListedCommand[]> {
  return trackCommands(reactivity, from);
}

/**
 * Whether a key is down.
 *
 * @example
 * const showsHints = useHeld("Alt");
 */
export function useHeld(key: MaybeGetter<KeyString>): Accessor<boolean> {
  return trackHeld(reactivity, key);
}
