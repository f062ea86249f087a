// Runes need Svelte's compiler. Stores do not, and Svelte converts each into the other.
import { onDestroy, onMount, untrack } from "svelte";
import { fromStore, toStore, writable } from "svelte/store";
import type { Reactivity } from "../signals/reactivity.ts";
import { endRender } from "../signals/render.ts";

/** Like `watch`, from now on. Returns a function that stops it. */
export function subscribe<Value>(read: () => Value, apply: (value: Value) => void): () => void {
  endRender();
  return untrack(() => toStore(read).subscribe((value) => untrack(() => apply(value))));
}

export function watch<Value>(read: () => Value, apply: (value: Value) => void): void {
  onMount(() => subscribe(read, apply));
}

function createState<Value>(initial: Value): [() => Value, (value: Value) => void] {
  const store = writable(initial);
  const state = fromStore(store);
  // Something may be bound while a template is evaluated, where Svelte refuses a tracked write.
  return [() => state.current, (value) => untrack(() => store.set(value))];
}

export const reactivity: Reactivity = { watch, onDestroy, createState };
