import type { KnownCommand } from "../keymap/register.ts";
import type { LayerKey } from "../registry/layer.ts";
import { writeConditions } from "../when/write.ts";

/** One key of one binding, on the target where it is bound. */
export interface BoundKey {
  /** The key string, as it was written. */
  key: string;
  command?: KnownCommand["command"];
  args?: KnownCommand["args"];
  /** The keymap's condition and the binding's, together. */
  when?: string;
  /** The binding's `within`, or else its keymap's. */
  within?: string;
  description?: string;
  group?: string;
  meta?: unknown;
  /** The keymap's `name`. */
  keymap?: string;
  target: EventTarget;
}

export function toBoundKey<More extends object>({ layer, binding, key }: LayerKey, more: More): BoundKey & More {
  const { command, release, args, description, group, meta } = binding;
  const when = writeConditions([binding.scope, binding.when]) || undefined;
  const data = {
    key: key.text,
    command: command || release,
    args,
    when,
    within: binding.within ?? binding.scopeWithin,
    description,
    group,
    meta,
    keymap: layer.keymap.name,
    ...more,
  };
  // A window refers to itself, which would make JSON.stringify throw.
  return Object.defineProperty({ ...data, target: layer.router.given }, "toJSON", { value: () => data });
}
