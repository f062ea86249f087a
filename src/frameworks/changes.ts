// What makes a hook look again.

import { watchBindings } from "../commands/watch-bindings.ts";
import { inMicrotask } from "../dom/later.ts";
import { together } from "../dom/listener.ts";
import { watchFocus } from "../dom/watch-focus.ts";
import type { Keymap } from "../keymap/keymap.ts";

const listeners = new Set<() => void>();
let stopWatching: (() => void) | undefined;
let changesThisTick = 0;

/** Hears of the first change in a tick at once, and of all the others together: a list binds a keymap for each row. */
export function onBindingsChange(listener: () => void): () => void {
  if (!listeners.size) stopWatching = watchBindings(noteChange);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) stopWatching?.();
  };
}

/** A keymap that nothing has bound changes without the bindings changing. */
export function onKeysChange(keymap: Keymap | undefined, listener: () => void): () => void {
  return keymap?.subscribe?.(listener) ?? onBindingsChange(listener);
}

export function onBindingsOrFocusChange(listener: () => void): () => void {
  return together([onBindingsChange(listener), watchFocus(listener)]);
}

function noteChange(): void {
  if (changesThisTick++) return;
  inMicrotask(() => {
    const hasMore = changesThisTick > 1;
    changesThisTick = 0;
    if (hasMore) tell();
  });
  tell();
}

function tell(): void {
  for (const listener of [...listeners]) listener();
}
