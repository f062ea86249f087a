import { afterRenderEffect, DestroyRef, ElementRef, inject, signal, untracked } from "@angular/core";
import type { Reactivity } from "../signals/reactivity.ts";

/**
 * An effect after rendering sees inputs and view queries, and does not run on a server. It also runs outside the
 * zone, so the listeners that it adds start no change detection.
 */
export function watch<Value>(read: () => Value, apply: (value: Value) => void): void {
  afterRenderEffect(() => {
    const value = read();
    untracked(() => apply(value));
  });
}

export function onDestroy(stop: () => void): void {
  inject(DestroyRef).onDestroy(stop);
}

function createState<Value>(initial: Value): [() => Value, (value: Value) => void] {
  const state = signal(initial);
  // A component may be destroyed while a template is evaluated, where Angular refuses a tracked write.
  return [state, (value) => untracked(() => state.set(value))];
}

export const reactivity: Reactivity = { watch, onDestroy, createState };

export function unwrapElement<Value>(value: Value | ElementRef<Value>): Value {
  return value instanceof ElementRef ? value.nativeElement : value;
}
