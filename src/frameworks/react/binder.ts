// What a hook keeps from render to render. A list may have thousands, so a render makes as little as it can.
import { useEffect, useLayoutEffect } from "react";
import type { KeyHandlers } from "../../bind/bind-keys.ts";
import { isOutOfReach } from "../../dom/origin.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import { type AttachOptions, createAttachment, type Wanted } from "../attachment.ts";
import { keepOnEachPage } from "../each-page.ts";
import { KeyCompiler } from "./compile-keys.ts";
import { createHook, type Hook, useOrder } from "./component.ts";
import { followRef, type Ref } from "./follow-ref.ts";

type TargetRef = Ref<EventTarget | null | undefined>;

export interface TargetOption {
  /** An element or a ref to one. While it is null, nothing is bound. Default: window. */
  target?: EventTarget | TargetRef | null;
}

type Options = AttachOptions & TargetOption;

interface Binder {
  hook: Hook;
  /** The effect of each render. Returns its clean-up. */
  commit(keymap: Keymap, options: Options, order: number, keys?: KeyHandlers): () => void;
  /** The effect of being shown. Returns its clean-up. */
  show(): () => void;
}

// Keys must work as soon as the page shows what they act on. React 18 warns of a layout effect on a server.
const useCommitEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

const NO_DEPENDENCIES: unknown[] = [];

/** With `keys`, the keymap is what the binder's compiler has made of them. */
export function useAttachment(binder: Binder, keymap: Keymap, options: Options, keys?: KeyHandlers): void {
  const order = useOrder(binder.hook, options.exclusive !== undefined);
  useCommitEffect(() => binder.commit(keymap, options, order, keys));
  useCommitEffect(binder.show, NO_DEPENDENCIES);
}

export function createKeysBinder(delegated = false): Binder & { compiler: KeyCompiler } {
  const compiler = new KeyCompiler();
  return Object.assign(createBinder(delegated, compiler), { compiler });
}

export function createBinder(delegated = false, compiler?: KeyCompiler): Binder {
  const hook = createHook();
  const attachment = createAttachment(hook, keepOnEachPage);
  let wanted: Wanted;
  let followed: { ref: TargetRef; stop: () => void } | undefined;
  /** While React commits a render, it may set the ref before the effect has said what that render wants. */
  let isCommitting = false;

  function follow(ref: TargetRef | undefined): void {
    if (ref === followed?.ref) return;
    followed?.stop();
    followed = ref && { ref, stop: followRef(ref, onRefSet) };
  }

  function onRefSet(): void {
    if (!isCommitting) attachment.update({ ...wanted, target: followed?.ref.current ?? null });
  }

  function beforeNextCommit(): void {
    isCommitting = true;
  }

  function hide(): void {
    follow(undefined);
    attachment.detach();
  }

  return {
    hook,
    commit(keymap, options, order, keys) {
      const { target: given = window } = options;
      const ref = given === followed?.ref || isRef(given) ? given : undefined;
      const target = ref ? (ref.current ?? null) : (given as EventTarget | null);
      hook.wasShown = true;
      if (keys) compiler?.commit(keys);
      wanted = { target, keymap, commands: keys && compiler?.commands, options, order, delegated };
      attachment.update(wanted);
      follow(ref);
      isCommitting = false;
      return beforeNextCommit;
    },
    show: () => hide,
  };
}

function isRef(target: EventTarget | TargetRef | null): target is TargetRef {
  return !!target && !isOutOfReach(target) && !("addEventListener" in target);
}
