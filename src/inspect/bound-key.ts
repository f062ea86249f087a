import type { Candidate } from "../dispatch/router.ts";
import { writeConditions } from "../when/write.ts";

/** One key of one binding, on the target where it is bound. */
export interface BoundKey {
  /** The key string, as it was written. */
  key: string;
  command?: string;
  args?: unknown;
  /** The keymap's condition and the binding's, together. */
  when?: string;
  description?: string;
  group?: string;
  /** The keymap's `name`. */
  keymap?: string;
  target: EventTarget;
}

export function toBoundKey<More extends object>({ layer, binding, key }: Candidate, more: More): BoundKey & More {
  const { command, release, args, description, group } = binding;
  const when = writeConditions([binding.scope, binding.when]) || undefined;
  const data = {
    key: key.text,
    command: command || release,
    args,
    when,
    description,
    group,
    keymap: layer.keymap.name,
    ...more,
  };
  // A window refers to itself, which would make JSON.stringify throw.
  return Object.defineProperty({ ...data, target: layer.router.target }, "toJSON", { value: () => data });
}
