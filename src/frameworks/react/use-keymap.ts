import { useState } from "react";
import type { CommandsIn, IfCommandless, LayerOptions, OptionName } from "../../bind/bind.ts";
import { type KeyHandlers, NO_HANDLERS } from "../../bind/bind-keys.ts";
import type { IfContextless, WithContext } from "../../bind/context.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import { createBinder, createKeysBinder, type TargetOption, useAttachment } from "./binder.ts";

/**
 * Binds a keymap while the component is mounted. Handlers and context are those of the latest render.
 *
 * @example
 * useKeymap(keymap, { commands: { move, pick }, context: { open } });
 */
export function useKeymap<
  Invocations extends Invocation,
  Given extends OptionName | "target" = OptionName,
  Names extends string = string,
  Context = unknown,
>(
  keymap: Keymap<Invocations, Names>,
  options:
    | (WithContext<LayerOptions, Names, Context> & TargetOption & CommandsIn<Given, Invocations>)
    | IfCommandless<Invocations, undefined>,
): void;
export function useKeymap<Invocations extends Invocation, Names extends string = string>(
  keymap: Keymap<Invocations, Names> & IfCommandless<Invocations, unknown> & IfContextless<Names>,
): void;
export function useKeymap(keymap: Keymap, options: LayerOptions & TargetOption = {}): void {
  const [binder] = useState(createBinder);
  useAttachment(binder, keymap, options);
}

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft) });
 */
export function useKeys(keys: KeyHandlers, options: LayerOptions & TargetOption = {}): void {
  const [binder] = useState(createKeysBinder);
  // Apps write `useKeys(isOpen && { … })`.
  const present = keys || NO_HANDLERS;
  useAttachment(binder, binder.compiler.keymapOf(present), options, present);
}
