import { attempt } from "../dom/attempt.ts";
import { controlKeeps, isTextField } from "../dom/controls.ts";
import { listen, untilAborted } from "../dom/listener.ts";
import { idOfKey, onPressEnd } from "../dom/press-end.ts";
import { pressesOf } from "../inspect/format.ts";
import type { KeyString } from "../keys/key-string.ts";
import { COMMANDING, SHIFT } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import { type Press, rankOf } from "../keys/press.ts";
import { readKey } from "../keys/read.ts";

/**
 * Calls the listener with true when a key goes down, and with false when that press ends. It takes the key
 * from nobody. Returns a function that stops it.
 *
 * @example
 * watchHeld("Alt", (held) => document.body.classList.toggle("hints", held));
 */
export function watchHeld(
  key: KeyString,
  listener: (held: boolean) => void,
  { signal }: { signal?: AbortSignal } = {},
): () => void {
  const wanted = pressToWatch(key);
  if (typeof listener !== "function") throw new TypeError("keyfold: watchHeld takes a function");
  /** How to stop waiting for each key that is down. There are two Alt keys. */
  const down = new Map<string, () => void>();

  function onKeydown(event: KeyboardEvent): void {
    const id = idOfKey(event);
    const readings = readKey(event);
    // A second press shows that the first has ended.
    if (!event.repeat) end(id);
    if (down.has(id) || rankOf(wanted, readings) === Infinity) return;
    const focus = event.composedPath()[0] as Element;
    if (isTextField(focus) && controlKeeps([focus], readings)) return;
    const stopWaiting = onPressEnd(focus, event, () => down.get(id) === stopWaiting && end(id));
    down.set(id, stopWaiting);
    if (down.size === 1) attempt(listener, true);
  }

  function end(id: string): void {
    down.get(id)?.();
    if (down.delete(id) && !down.size) attempt(listener, false);
  }

  return untilAborted(globalThis.window ? signal : AbortSignal.abort(), () => {
    const stopListening = listen(window, "keydown", { handle: onKeydown, capture: true, passive: true, first: true });
    return () => {
      stopListening();
      for (const id of down.keys()) end(id);
    };
  });
}

function pressToWatch(key: KeyString): Press {
  const [press, next] = pressesOf(key, PLATFORM) as [Press, Press?];
  if (next) throw new TypeError(`keyfold: "${key}" is a sequence, which cannot be held`);
  return { ...press, optional: press.optional | ((COMMANDING | SHIFT) & ~press.modifiers) };
}
