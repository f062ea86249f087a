import { computed, type ElementRef, type Signal } from "@angular/core";
import type { ListedCommand } from "../../commands/list.ts";
import type { KnownName } from "../../keymap/register.ts";
import type { KeyString } from "../../keys/key-string.ts";
import type { Shortcut, ShortcutSource } from "../shortcut.ts";
import { type ShortcutOptions, trackCommands, trackHeld, trackShortcut } from "../signals/labels.ts";
import { type MaybeGetter, toValue } from "../signals/reactivity.ts";
import { reactivity, unwrapElement } from "./reactivity.ts";

/**
 * A command's keys and their label, which follow a rebinding. They are empty on the server and until the
 * component has mounted, because only the browser knows the platform and the person's changes.
 *
 * @example
 * save = injectShortcut("save"); // save().label
 */
export function injectShortcut<Name extends KnownName>(
  source: MaybeGetter<ShortcutSource<Name>>,
  options?: ShortcutOptions,
): Signal<Shortcut> {
  return computed(trackShortcut(reactivity, source, options));
}

/**
 * `listCommands`, kept up to date. It is empty on the server and until the component has mounted.
 *
 * @example
 * commands = injectCommands(this.focusBeforePalette);
 */
export function injectCommands(
  from?: MaybeGetter<Element | ElementRef<Element> | null | undefined>,
): Signal<ListedCommand[]> {
  return computed(trackCommands(reactivity, () => unwrapElement(toValue(from))));
}

/**
 * Whether a key is down.
 *
 * @example
 * showsHints = injectHeld("Alt");
 */
export function injectHeld(key: MaybeGetter<KeyString>): Signal<boolean> {
  return computed(trackHeld(reactivity, key));
}
