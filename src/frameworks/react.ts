import { useEffect, useLayoutEffect, useState } from "react";
import type { BindOptions, LayerOptions } from "../bind/bind.ts";
import { compileKeyHandlers, type KeyHandlers } from "../bind/bind-keys.ts";
import type { Invocation, Keymap } from "../keymap/keymap.ts";
import { createAttachment } from "./attachment.ts";
import { followRef, type Ref } from "./follow-ref.ts";

interface TargetOption {
  /** An element or a ref to one. While it is null, nothing is bound. Default: window. */
  target?: EventTarget | Ref<EventTarget | null | undefined> | null;
}

// Keys must work as soon as the page shows what they act on. React 18 warns of a layout effect on a server.
const useCommitEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

/**
 * Binds a keymap while the component is mounted. Handlers and context are those of the latest render.
 *
 * @example
 * useKeymap(keymap, { target: listRef, commands: { move, pick }, context: { open } });
 */
export function useKeymap<Invocations extends Invocation>(
  keymap: Keymap<Invocations>,
  options: BindOptions<Invocations> & TargetOption,
): void;
/** A keymap that only sets policy needs no commands. */
export function useKeymap(keymap: Keymap<never>, options?: LayerOptions & TargetOption): void;
export function useKeymap(keymap: Keymap, options: LayerOptions & TargetOption = {}): void {
  const [attachment] = useState(createAttachment);

  useCommitEffect(() => {
    const { target = window } = options;
    const update = (element: EventTarget | null): void => attachment.update(element, keymap, options as BindOptions);
    if (!target || "addEventListener" in target) return update(target);
    const readRef = (): void => update(target.current ?? null);
    readRef();
    return followRef(target, readRef);
  });
  useCommitEffect(() => attachment.detach, [attachment]);
}

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft) });
 */
export function useKeys(keys: KeyHandlers, options?: LayerOptions & TargetOption): void {
  const { keymap, commands } = compileKeyHandlers(keys);
  useKeymap(keymap, { ...options, commands });
}
