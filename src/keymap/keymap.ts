import type { Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import type { Condition } from "../when/expression.ts";

/** A command and the `args` that a binding hands to it. */
export interface Invocation {
  command: string;
  // biome-ignore lint/suspicious/noExplicitAny: a JSON keymap's handlers declare their own args
  args: any;
}

/**
 * A checked and compiled keymap, ready for `bind`. Make one with `defineKeymap`, `parseKeymap` or
 * `mergeKeymaps`; its fields are not public API.
 */
export interface Keymap<Invocations extends Invocation = Invocation, Names extends string = string> {
  readonly compiled: true;
  readonly name?: string;
  readonly bindings: readonly Binding[];
  /** The `-command` entries, which still apply to whatever this keymap is merged over. */
  readonly removals: readonly Removal[];
  /** Present on a keymap that changes over time. */
  readonly subscribe?: (listener: () => void) => () => void;
  /** These only carry types. `Names` are what its conditions read from the context, or `string` if that is unknown. */
  readonly invocations?: Invocations;
  readonly contextNames?: Names;
}

/** One alternative of a binding, on the platforms where it has these presses. */
export interface Key {
  text: string;
  platforms: readonly Platform[];
  presses: readonly Press[];
  /** Where it stands among the keys that a person gave its command. Listings follow this, and precedence does not. */
  order?: number;
}

/** What a binding takes from its keymap. Each has its own copy, so that merging keymaps loses none of it. */
export interface Settings {
  /** The keymap's `when`. */
  scope: Condition;
  /** The keymap's `within`. */
  scopeWithin?: string;
  timeout: number;
  /** Unset where it was not written, because then Escape may still close a dialog. */
  preventDefault?: Condition;
  stopPropagation: Condition;
  stopImmediatePropagation: Condition;
  repeat: boolean;
  inControls: boolean;
  evenIfPrevented?: boolean;
  /** For the checker: the codes that the keymap and the binding allow. */
  allow?: readonly string[];
}

export interface Binding extends Settings {
  /** Where it was written, as in `bindings[3]`. */
  path: string;
  keys: readonly Key[];
  when: Condition;
  within?: string;
  command?: string;
  args?: unknown;
  release?: string;
  description?: string;
  group?: string;
  meta?: unknown;
  customizable?: boolean;
  /** Says what the app has yet to import for it. A keymap that a bundler compiles brings its imports, and has none. */
  onBind?: () => void;
  /** For the inspector: the keys that a person has taken from it, and those that their switch has turned off. */
  keysTaken?: readonly Key[];
  keysOff?: readonly Key[];
}

/** A field left out matches any. */
export interface Removal {
  command: string;
  keys?: readonly Key[];
  when?: Condition;
  args?: unknown;
  /** It comes from a file, and follows VS Code's rule. */
  loose?: boolean;
}

export function keysOn({ keys }: Binding, platform: Platform): Key[] {
  return keys.filter(({ platforms }) => platforms.includes(platform));
}

export function byOrderGiven(a: Key, b: Key): number {
  return (a.order ?? 0) - (b.order ?? 0);
}

/** Says what is wrong with a value that was passed as a keymap. */
export function assertCompiled(keymap: Keymap): void {
  if (!keymap?.compiled)
    throw new TypeError(
      "keyfold: the keymap is not compiled; add the plugin for ?keymap, or without one (Angular) use defineKeymap",
    );
}
