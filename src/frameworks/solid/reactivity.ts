// It serves Solid 1 and 2, and so imports only what both have.
import { createEffect, createSignal, onCleanup, type SignalOptions, untrack } from "solid-js";
import type { Reactivity } from "../signals/reactivity.ts";
import { endRender } from "../signals/render.ts";

/** Solid 2 calls the second function with the result of the first. Solid 1 hands it to the first, as the last value. */
function createSplitEffect<Value>(read: () => Value, apply: (value: Value) => void): void {
  const applyUntracked = (value: Value): void => void untrack(() => apply(value));
  createEffect<unknown>((last: unknown) => {
    if (last !== applyUntracked) return read();
    applyUntracked(read());
    return last;
  }, applyUntracked);
}

export function watch<Value>(read: () => Value, apply: (value: Value) => void): void {
  // Solid 2 would read at once, on a server too, and before the component has set its refs.
  const [isMounted, setMounted] = createState(false);
  createSplitEffect(
    () => true,
    () => {
      endRender();
      setMounted(true);
    },
  );
  createSplitEffect(
    () => isMounted() && { value: read() },
    (reading) => reading && apply(reading.value),
  );
}

export function createState<Value>(initial: Value): [() => Value, (value: Value) => void] {
  // Something may be unbound while a computation is disposed of, where Solid 2 refuses a write without this option.
  const [get, set] = createSignal(initial, { ownedWrite: true } as SignalOptions<Value>);
  return [get, (value) => set(() => value)];
}

export const reactivity: Reactivity = { watch, onDestroy: onCleanup, createState };
