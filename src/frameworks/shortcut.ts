import { type KeymapOption, keysFor } from "../commands/keys-for.ts";
import type { CommandName } from "../commands/name.ts";
import { ariaKeyShortcuts, formatKey } from "../inspect/format.ts";
import type { KnownName } from "../keymap/register.ts";
import type { KeyString } from "../keys/key-string.ts";

/** A command, or a key that belongs to none. */
export type ShortcutSource<Name extends KnownName = KnownName> =
  CommandName<Name> | { key: KeyString | readonly KeyString[] };

export interface Shortcut {
  keys: readonly string[];
  /** The first key, as the platform's menus show it. Empty if there is none. */
  label: string;
  /** A value for `aria-keyshortcuts`. */
  aria: string;
}

export const NO_KEYS: readonly string[] = [];

export function keysOfSource(source: ShortcutSource, options?: KeymapOption): readonly string[] {
  return typeof source === "object" && source && !("command" in source)
    ? [source.key].flat()
    : keysFor(source, options);
}

export function toShortcut(keys: readonly string[]): Shortcut {
  return { keys, label: keys[0] ? formatKey(keys[0]) : "", aria: ariaKeyShortcuts(keys) };
}
