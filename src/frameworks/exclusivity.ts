// A component's `exclusive` counts from when it was last enabled or shown, and never against its own children.
import { inMicrotask } from "../dom/later.ts";
import { isEnabled } from "../registry/absence.ts";
import { type Layer, nextSerial, type Owner } from "../registry/layer.ts";

/** One call of a hook, in the framework's tree. */
export interface Component {
  /** Whether the other is in the same component, or in one below it. */
  contains(other: Component): boolean;
  /** Whether its latest render is an old one, from when it was hidden. */
  isStale?(): boolean;
}

export interface Exclusivity {
  owner: Owner;
  /** Takes the order that it is bound in, and that of its latest render. Returns whether it has just become exclusive. */
  show(options: Layer["options"], order: number, rendered: number): boolean;
  hide(): void;
}

const components = new WeakMap<Owner, Component>();
let mounts = 0;

export function createExclusivity(component: Component): Exclusivity {
  let ownOrder = 0;
  let lastRendered = 0;
  let mountsWhenHidden: number | undefined;
  mounts++;

  const owner: Owner = {
    spares(layer) {
      const other = layer.owner && components.get(layer.owner);
      const isOwn = layer.serial > (owner.since ?? 0) || (!!other && component.contains(other));
      return isOwn && layer.order > ownOrder;
    },
  };
  components.set(owner, component);

  /** A fresh render's number is lower than all that its children bind. */
  function momentOf(rendered: number): number {
    return rendered === lastRendered || component.isStale?.() ? nextSerial() : rendered;
  }

  return {
    owner,
    show(options, order, rendered) {
      if (order !== ownOrder || (mountsWhenHidden ?? mounts) !== mounts) owner.since = undefined;
      const before = owner.since;
      owner.since = options.exclusive && isEnabled(options) ? (before ?? momentOf(rendered)) : undefined;
      ownOrder = order;
      lastRendered = rendered;
      mountsWhenHidden = undefined;
      return owner.since !== undefined && owner.since !== before;
    },
    hide() {
      // StrictMode hides and shows again at once, and that does not count.
      mountsWhenHidden = mounts;
      inMicrotask(() => {
        if (mountsWhenHidden !== undefined) owner.since = undefined;
      });
    },
  };
}
