import { getContext, setContext } from "svelte";
import type { Keymap } from "../../keymap/keymap.ts";
import { nextSerial } from "../../registry/layer.ts";
import type { Component } from "../exclusivity.ts";
import { type Hook, keepBound } from "../signals/binder.ts";
import type { HookOptions, MaybeKeys, TakesKeymap } from "../signals/options.ts";
import type { MaybeGetter } from "../signals/reactivity.ts";
import { startOfRender } from "../signals/render.ts";
import { fromKeymap, fromKeys, type Options, readWanted, type Source } from "../signals/wanted.ts";
import { isOnServer, onDestroy, watch } from "./reactivity.ts";

const LINEAGE = {};

/** The hooks of this component so far, and those of the components above it, from the top down. */
export function hooksAbove(): Hook[] {
  return getContext<Hook[] | undefined>(LINEAGE) ?? [];
}

/**
 * Binds a keymap while the component is mounted. Give what may change as a getter.
 *
 * @example
 * useKeymap(keymap, () => ({ commands: { move, pick }, context: { open } }));
 */
export const useKeymap: TakesKeymap<HookOptions> = (keymap: MaybeGetter<Keymap>, options: MaybeGetter<Options> = {}) =>
  useSource(fromKeymap(keymap), options);

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft) });
 */
export function useKeys(keys: MaybeGetter<MaybeKeys>, options: MaybeGetter<HookOptions> = {}): void {
  useSource(fromKeys(keys), options);
}

function useSource(source: Source, options: MaybeGetter<Options>): void {
  if (isOnServer()) return;
  startOfRender();
  const hook: Hook & { above: Hook[] } = {
    order: nextSerial(),
    above: hooksAbove(),
    contains: (other: Component & { above?: Hook[] }) => !!other.above?.includes(hook),
  };
  setContext(LINEAGE, [...hook.above, hook]);
  keepBound({ watch, onDestroy }, hook, () => readWanted(source, options));
}
