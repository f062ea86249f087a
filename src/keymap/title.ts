import type { Binding } from "./keymap.ts";

/** What to call a binding: its description, or else its command and `args`. */
export function titleOf({ description, command, release, args }: Partial<Omit<Binding, "keys" | "when">>): string {
  return description || `${command || release} ${JSON.stringify(args) ?? ""}`.trim();
}
