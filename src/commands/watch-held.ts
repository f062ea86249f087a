import { type HeldKey, listenToPress, pressOfKeydown } from "../dispatch/press.ts";
import { attempt } from "../dom/attempt.ts";
import { FIRST, together, untilAborted } from "../dom/listener.ts";
import { idOfKey } from "../dom/press-end.ts";
import { listenEverywhere } from "../dom/windows.ts";
import { pressesOf } from "../inspect/format.ts";
import type { KeyString } from "../keys/key-string.ts";
import { COMMANDING, SHIFT } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import { isPointerPress, needsPointerImport, pointerSupport, WHEELS } from "../keys/pointer.ts";
import { type Press, rankOf } from "../keys/press.ts";
import { readKey } from "../keys/read.ts";
import { isTextField, keeperOf } from "../page/controls.ts";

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
  /** How to stop waiting for each press that is down. There are two Alt keys. */
  const down = new Map<HeldKey, () => void>();

  function onKeydown(event: KeyboardEvent): void {
    const readings = readKey(event);
    if (rankOf(wanted, readings) === Infinity) return;
    const path = event.composedPath();
    if (isTextField(path[0] as Element) && keeperOf(path.slice(0, 1), 1, readings)) return;
    const press = pressOfKeydown(event, idOfKey(event), event.repeat);
    if (!press || down.has(press)) return;
    down.set(press, listenToPress(press, { onEnd: () => end(press) }, event, path[0]));
    if (down.size === 1) attempt(listener, true);
  }

  function end(press: HeldKey): void {
    down.get(press)?.();
    if (down.delete(press) && !down.size) attempt(listener, false);
  }

  return untilAborted(globalThis.window ? signal : AbortSignal.abort(), () => {
    if (isPointerPress(wanted)) return watchButton(key, wanted, listener);
    const stopListening = listenEverywhere("keydown", { handle: onKeydown, capture: true, passive: true, rank: FIRST });
    return () => {
      stopListening();
      for (const press of down.keys()) end(press);
    };
  });
}

function watchButton(key: string, wanted: Press, listener: (held: boolean) => void): () => void {
  const pointer = pointerSupport();
  let isHeld = false;
  function setHeld(held: boolean): void {
    if (held !== isHeld) attempt(listener, (isHeld = held));
  }
  function handle(event: Event): void {
    if (rankOf(wanted, pointer?.read(event) ?? []) === Infinity) return;
    // This comes first, since a new press ends one whose end was missed.
    pointer?.onRelease(event, () => setHeld(false));
    setHeld(true);
  }
  if (!pointer) console.warn(`keyfold: ${needsPointerImport(key)}`);
  const member = { handle, capture: true, passive: true, rank: FIRST };
  return together([
    ...["pointerdown", "pointermove"].map((type) => listenEverywhere(type, member)),
    () => setHeld(false),
  ]);
}

function pressToWatch(key: KeyString): Press {
  const [press, next] = pressesOf(key, PLATFORM) as [Press, Press?];
  if (next) throw new TypeError(`keyfold: "${key}" is a sequence, which cannot be held`);
  if (WHEELS.includes(press.key)) throw new TypeError(`keyfold: "${key}" is the wheel, which cannot be held`);
  return { ...press, optional: press.optional | ((COMMANDING | SHIFT) & ~press.modifiers) };
}
