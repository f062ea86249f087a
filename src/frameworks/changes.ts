// What makes a hook look again.
import { watchBindings } from "../commands/watch-bindings.ts";
import { together } from "../dom/listener.ts";
import { listenEverywhere } from "../dom/windows.ts";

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

export function onBindingsOrFocusChange(listener: () => void): () => void {
  // A framework may be in the middle of removing the element that has focus.
  const handle = (): void => queueMicrotask(listener);
  const stops = ["focusin", "focusout"].map((type) => listenEverywhere(type, { handle, capture: true }));
  return together([onBindingsChange(listener), ...stops]);
}

function noteChange(): void {
  if (changesThisTick++) return;
  queueMicrotask(() => {
    const hasMore = changesThisTick > 1;
    changesThisTick = 0;
    if (hasMore) tell();
  });
  tell();
}

function tell(): void {
  for (const listener of [...listeners]) listener();
}
