// Svelte, Solid and Angular all track what a function reads. The files of this folder are written against that alone.

export type MaybeGetter<Value> = Value | (() => Value);

/** What an adapter supplies. Each is called while a component is set up, and none calls back on a server. */
export interface Reactivity {
  /**
   * Once the component has mounted, calls `apply` with what `read` returns, and again whenever that may have changed.
   * What `apply` itself reads is not tracked.
   */
  watch<Value>(read: () => Value, apply: (value: Value) => void): void;
  onDestroy(stop: () => void): void;
  /** A value that others can track. It may be set at any time. */
  createState<Value>(initial: Value): [get: () => Value, set: (value: Value) => void];
}

export function toValue<Value>(source: MaybeGetter<Value>): Value {
  return typeof source === "function" ? (source as () => Value)() : source;
}
