import type { KeyString } from "../keys/key-string.ts";
import type { ConditionFunction } from "../when/expression.ts";

type Keys = KeyString | readonly KeyString[];

/** A when-clause such as `"open && !readOnly"`, or a function of the context and the event. */
type When = string | ConditionFunction;

export interface BindingDefaults {
  /** Keep the browser from acting on the key. Default: true. */
  preventDefault?: boolean | When;
  /** Keep the key from outer elements. Default: true. */
  stopPropagation?: boolean | When;
  /** Keep the key from this element's later listeners too. Default: false. */
  stopImmediatePropagation?: boolean | When;
  /** With false, a held key runs the command once. Default: true. */
  repeat?: boolean;
  /** Take the key even from a focused control that uses it. Default: false. */
  inControls?: boolean;
  /** Run even though other code has prevented the event. Default: false. */
  evenIfPrevented?: boolean;
}

export interface BindingDefinition extends BindingDefaults {
  /** A key string, or an array of alternatives. */
  key?: Keys;
  /** Replaces `key` on macOS and iOS. */
  mac?: Keys;
  /** Replaces `key` on Windows. */
  win?: Keys;
  /** Replaces `key` everywhere else. */
  linux?: Keys;
  /** The handler's name. Without one, only the policy applies. `"-name"` removes earlier bindings. */
  command?: string;
  /** Any JSON value, handed to the handler. */
  args?: unknown;
  /** While this is false, the binding is as if absent. */
  when?: When;
  /** A CSS selector. The binding is active only while focus is on or inside a match. */
  within?: string;
  /** A command to run once, when the press ends. */
  release?: string;
  description?: string;
  group?: string;
  /** Any JSON value, such as an icon or keywords. Listings pass it through. */
  meta?: unknown;
  /** With false, people can neither change its keys nor give them to another command. Default: true. */
  customizable?: boolean;
  /** The codes of the warnings that `keyfold check` leaves out for this binding. */
  allow?: readonly string[];
}

export interface KeymapObject {
  $schema?: string;
  /** The format's version, 1. Typed as a number because imported JSON has no literal types. */
  version?: number;
  name?: string;
  /** Must hold as well as each binding's own condition. */
  when?: When;
  /** A CSS selector that focus must be on or inside, as well as each binding's own. */
  within?: string;
  /** How long a sequence waits for its next press, in milliseconds. Default: 1000. */
  timeout?: number;
  /** The codes of the warnings that `keyfold check` leaves out for this keymap. */
  allow?: readonly string[];
  defaults?: BindingDefaults;
  bindings: readonly BindingDefinition[];
}

/** A keymap as it is written. */
export type KeymapDefinition = KeymapObject | readonly BindingDefinition[];

export type UnknownFieldsOf<Definition> = Definition extends readonly (infer Entry)[]
  ? Unknown<Entry, BindingDefinition>
  :
      | Unknown<Definition, KeymapObject>
      | (Definition extends { defaults: infer Defaults } ? Unknown<Defaults, BindingDefaults> : never)
      | (Definition extends { bindings: readonly (infer Entry)[] } ? Unknown<Entry, BindingDefinition> : never);

type Unknown<Written, Known> = Written extends unknown ? Exclude<keyof Written, keyof Known> : never;

/** The commands that a definition runs, each with its `args`. */
export type InvocationsOf<Definition> = Definition extends
  | readonly (infer Entry)[]
  | { bindings: readonly (infer Entry)[] }
  ? InvocationIn<Entry, "command"> | InvocationIn<Entry, "release">
  : never;

type InvocationIn<Entry, Field extends string> = Entry extends { [_ in Field]?: infer Name }
  ? Field extends keyof Entry
    ? Named<Name, "args" extends keyof Entry ? Writable<Entry["args"]> : undefined>
    : never
  : never;

type Named<Name, Args> = Name extends "" | `-${string}` | undefined
  ? never
  : string extends Name
    ? // biome-ignore lint/suspicious/noExplicitAny: imported JSON does not say which args go with which command
      { command: string; args: any }
    : { command: Name & string; args: Args };

/** Inference makes literals readonly, which a handler that takes an array would refuse. */
type Writable<Value> = { -readonly [Name in keyof Value]: Writable<Value[Name]> };
