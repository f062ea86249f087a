// The types of the hooks' options.
import type { CommandsIn, IfCommandless, LayerOptions, OptionName } from "../../bind/bind.ts";
import type { KeyHandlers } from "../../bind/bind-keys.ts";
import type { IfContextless, WithContext } from "../../bind/context.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import type { MaybeGetter } from "./reactivity.ts";

export interface WidgetOptions extends Omit<LayerOptions, "priority" | "exclusive"> {
  priority?: MaybeGetter<number>;
  exclusive?: MaybeGetter<boolean>;
}

export interface HookOptions<Target = EventTarget> extends WidgetOptions {
  /** An element, or a getter of one. While that gives none, nothing is bound. Default: window. */
  target?: Target | null | (() => Target | null | undefined);
}

/** Apps write `isOpen && { … }`. */
export type MaybeKeys = KeyHandlers | false | null | undefined;

/** A function that takes a keymap, and asks of its options what `bind` does. */
export interface TakesKeymap<Options, Result = void> {
  <
    Invocations extends Invocation,
    Given extends OptionName | (keyof Options & string) = OptionName,
    Names extends string = string,
    Context = unknown,
  >(
    keymap: MaybeGetter<Keymap<Invocations, Names>>,
    options:
      | MaybeGetter<WithContext<Options, Names, Context> & CommandsIn<Given, Invocations>>
      | IfCommandless<Invocations, undefined>,
  ): Result;
  <Invocations extends Invocation, Names extends string = string>(
    keymap: MaybeGetter<Keymap<Invocations, Names>> & IfCommandless<Invocations, unknown> & IfContextless<Names>,
  ): Result;
}
