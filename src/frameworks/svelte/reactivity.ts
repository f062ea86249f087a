// Runes need Svelte's compiler. Stores do not, and Svelte converts each into the other.
import { onMount, untrack } from "svelte";
import { fromStore, toStore, writable } from "svelte/store";
import type { Reactivity } from "../signals/reactivity.ts";
import { endRender } from "../signals/render.ts";

/** Like `watch`, from now on. Returns a function that stops it. */
export function subscribe<Value>(read: () => Value, apply: (value: Value) => void): () => void {
  endRender();
  return untrack(() => toStore(read).subscribe((value) => untrack(() => apply(value))));
}

/** SvelteKit bundles Svelte for its server, and may leave keyfold to import another copy, which knows of no component. */
export const isOnServer = (): boolean => !globalThis.window;

export function watch<Value>(read: () => Value, apply: (value: Value) => void): void {
  if (!isOnServer()) onMount(() => subscribe(read, apply));
}

export function onDestroy(stop: () => void): void {
  if (!isOnServer()) onMount(() => () => untrack(stop));
}

function createState<Value>(initial: Value): [() => Value, (value: Value) => void] {
  const store = writable(initial);
  const state = fromStore(store);
  // Something may be bound while a template is evaluated, where Svelte refuses a tracked write.
  return [() => state.current, (value) => untrack(() => store.set(value))];
}

export const reactivity: Reactivity = { watch, onDestroy, createState };
