import { createContext, onCleanup, useContext } from "solid-js";
import type { Keymap } from "../../keymap/keymap.ts";
import { nextSerial } from "../../registry/layer.ts";
import { type Hook, keepBound } from "../signals/binder.ts";
import type { HookOptions, MaybeKeys, TakesKeymap } from "../signals/options.ts";
import type { MaybeGetter } from "../signals/reactivity.ts";
import { startOfRender } from "../signals/render.ts";
import { fromKeymap, fromKeys, type Options, readWanted, type Source } from "../signals/wanted.ts";
import { watch } from "./reactivity.ts";

export interface SolidHook extends Hook {
  render: number;
  /** The `<Keys>` that are around it. */
  above: Hook[];
}

export const KeysAbove = /* @__PURE__ */ createContext<Hook[]>([]);

export function createHook(contains: (other: Partial<SolidHook>) => boolean): SolidHook {
  return { render: startOfRender(), order: nextSerial(), above: useContext(KeysAbove), contains };
}

/**
 * Binds a keymap while the component is mounted. Give what may change as an accessor.
 *
 * @example
 * useKeymap(keymap, { commands: { move, pick }, context: { open } });
 */
export const useKeymap: TakesKeymap<HookOptions> = (keymap: MaybeGetter<Keymap>, options: MaybeGetter<Options> = {}) =>
  useSource(fromKeymap(keymap), options);

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft()) });
 */
export function useKeys(keys: MaybeGetter<MaybeKeys>, options: MaybeGetter<HookOptions> = {}): void {
  useSource(fromKeys(keys), options);
}

function useSource(source: Source, options: MaybeGetter<Options>): void {
  // A component leaves no trace in a production build. So a hook takes for its children those that mount with it.
  const hook: SolidHook = createHook(({ render }) => render === hook.render);
  keepBound({ watch, onDestroy: onCleanup }, hook, () => readWanted(source, options));
}
