import { useState } from "react";
import type { CommandsIn, IfCommandless, LayerOptions, OptionName } from "../../bind/bind.ts";
import type { KeyHandlers } from "../../bind/bind-keys.ts";
import type { IfContextless, WithContext } from "../../bind/context.ts";
import { isOutOfReach } from "../../dom/origin.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import { type AttachOptions, createAttachment } from "../attachment.ts";
import { useCommitEffect } from "./commit-effect.ts";
import { createKeyCompiler, type Source } from "./compile-keys.ts";
import { useComponent } from "./component.ts";
import { followRef, type Ref } from "./follow-ref.ts";

interface TargetOption {
  /** An element or a ref to one. While it is null, nothing is bound. Default: window. */
  target?: EventTarget | Ref<EventTarget | null | undefined> | null;
}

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
  useAttachment({ keymap }, options);
}

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft) });
 */
export function useKeys(keys: KeyHandlers, options: LayerOptions & TargetOption = {}): void {
  const [compile] = useState(createKeyCompiler);
  useAttachment(compile(keys), options);
}

export function useAttachment(source: Source, options: AttachOptions & TargetOption, delegated = false): void {
  const [component, order] = useComponent(options.exclusive !== undefined);
  const [attachment] = useState(() => createAttachment(component));

  useCommitEffect(() => {
    const { keymap, commands, onCommit } = source;
    const { target = window } = options;
    const update = (element: EventTarget | null): void =>
      attachment.update({ target: element, keymap, commands, options, order, delegated });
    component.wasShown = true;
    onCommit?.();
    if (!target || isOutOfReach(target) || "addEventListener" in target) return update(target as EventTarget | null);
    update(target.current ?? null);
    return followRef(target, () => update(target.current ?? null));
  });
  useCommitEffect(() => attachment.detach, [attachment]);
}
