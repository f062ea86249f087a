import { type BindOptions, bind } from "../bind/bind.ts";
import { assertCompiled, type Keymap } from "../keymap/keymap.ts";

/** A binding that a component brings up to date after each render. */
export interface Attachment {
  update(target: EventTarget | null, keymap: Keymap, options: BindOptions): void;
  detach(): void;
}

const NO_BINDINGS: Keymap["bindings"] = [];

/**
 * Binds again only for another target, phase or signal. All else changes in place, so that the keymap
 * keeps its precedence and a sequence carries on.
 */
export function createAttachment(): Attachment {
  let latest: { target: EventTarget | null; keymap: Keymap; options: BindOptions };
  let bound: { target: EventTarget; capture: boolean; signal?: AbortSignal; unbind: () => void } | undefined;
  let reindex: (() => void) | undefined;
  let unfollow: (() => void) | undefined;

  const current: Keymap = {
    compiled: true,
    removals: [],
    get name() {
      return latest.keymap.name;
    },
    get bindings() {
      return latest.target ? latest.keymap.bindings : NO_BINDINGS;
    },
    subscribe(listener) {
      reindex = listener;
      unfollow = latest.keymap.subscribe?.(listener);
      return () => {
        unfollow?.();
        reindex = unfollow = undefined;
      };
    },
  };

  function attach(target: EventTarget, { capture = false, signal, partial }: BindOptions): void {
    const options = {
      capture,
      signal,
      partial,
      get commands() {
        return latest.options.commands;
      },
      get context() {
        return latest.options.context;
      },
      get priority() {
        return latest.options.priority;
      },
    };
    bound = { target, capture, signal, unbind: bind(target, current, options as BindOptions) };
  }

  function detach(): void {
    bound?.unbind();
    bound = undefined;
  }

  function update(target: EventTarget | null, keymap: Keymap, options: BindOptions): void {
    assertCompiled(keymap);
    const before = latest;
    latest = { target, keymap, options };
    if (reindex && keymap !== before.keymap) {
      unfollow?.();
      unfollow = keymap.subscribe?.(reindex);
    }
    if (keymap !== before?.keymap || target !== before.target) reindex?.();

    // A render may clear a ref and set it again, so a missing target has no keys but is not unbound at once.
    if (!target) queueMicrotask(() => latest.target ?? detach());
    else if (target !== bound?.target || !!options.capture !== bound.capture || options.signal !== bound.signal) {
      detach();
      attach(target, options);
    }
  }

  return { update, detach };
}
