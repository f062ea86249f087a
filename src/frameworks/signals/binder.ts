import { createAttachment, type KeepOn } from "../attachment.ts";
import { keepOnEachPage } from "../each-page.ts";
import type { Component } from "../exclusivity.ts";
import type { Reactivity } from "./reactivity.ts";
import type { Reading } from "./wanted.ts";

/** One call of a hook. */
export interface Hook extends Component {
  /** Drawn when it was set up, so a parent's is lower than its child's. */
  order: number;
}

export interface Binder {
  update(reading: Reading): void;
  detach(): void;
}

export function createBinder(hook: Hook, keepOn?: KeepOn): Binder {
  const { update, detach } = createAttachment(hook, keepOn);
  return {
    update(reading) {
      // If its target comes later, its `exclusive` counts from then, and not from when it was set up.
      if (!reading.target) hook.isStale = () => true;
      update({ ...reading, order: hook.order });
    },
    detach,
  };
}

/** Keeps what `read` returns bound, for the life of the component. */
export function keepBound(reactivity: Omit<Reactivity, "createState">, hook: Hook, read: () => Reading): void {
  const { update, detach } = createBinder(hook, keepOnEachPage);
  reactivity.watch(read, update);
  reactivity.onDestroy(detach);
}
