// A hook cannot see the tree. But a child renders after its parent, and its effects run before.

import { useInsertionEffect } from "react";
import { inMicrotask } from "../../dom/later.ts";
import { nextSerial } from "../../registry/layer.ts";
import type { Component } from "../exclusivity.ts";

export interface Hook extends Component {
  inside: WeakSet<Component>;
  /** It counts until the hook is first shown: in a hidden Activity a parent may render again without its child. */
  mountOrder: number;
  wasShown?: boolean;
}

/** The hooks that React has come to in this commit, each with the number that its render drew. */
const committed = new Map<Hook, number>();

/** React runs all the clean-ups of one component before its effects, so these hooks are in one component. */
let cleanedUp: Hook[] = [];
let together: Hook[] = [];

/** Until a hook needs to know its children, no render pays for finding them. */
let isAnyInterested = false;

/** Finds this hook's place in the tree. Returns a number that is lower than its children's. */
export function useOrder(hook: Hook, needsChildren: boolean): number {
  const order = hook.wasShown ? nextSerial() : hook.mountOrder;
  isAnyInterested ||= needsChildren;

  useInsertionEffect(() => {
    if (cleanedUp.length) [together, cleanedUp] = [cleanedUp, []];
    if (needsChildren) {
      for (const [other, itsOrder] of committed) if (itsOrder > order) hook.inside.add(other);
      if (together.includes(hook)) for (const other of together) hook.inside.add(other);
    }
    if (!committed.size) inMicrotask(forgetCommit);
    committed.set(hook, order);
    return () => {
      if (cleanedUp.push(hook) === 1 && !committed.size) inMicrotask(forgetCommit);
    };
  }, [isAnyInterested && order]);
  return order;
}

export function createHook(): Hook {
  const inside = new WeakSet<Component>();
  const hook: Hook = {
    inside,
    mountOrder: nextSerial(),
    contains: (other) => inside.has(other),
    isStale: () => !committed.has(hook),
  };
  return hook;
}

function forgetCommit(): void {
  committed.clear();
  cleanedUp = [];
  together = [];
}
