import { fingerprint } from "../keymap/fingerprint.ts";
import type { Binding } from "../keymap/keymap.ts";
import type { ArgsOf, KnownName } from "../keymap/register.ts";

/**
 * `"save"`, or `{ command: "move", args: { by: 1 } }` where a command has several `args`.
 * It is generic because, as a union of every pair, it would refuse a `command` or `args` that a loop gives.
 */
export type CommandName<Name extends KnownName = KnownName> = Name | { command: Name; args?: ArgsOf<Name> };

export function parseName(name: CommandName): { command: string; args?: unknown } {
  const parsed = typeof name === "string" ? { command: name } : name;
  if (typeof parsed?.command !== "string") throw new TypeError(`keyfold: expected a command's name, got ${name}`);
  return parsed;
}

/** Of one command's bindings, those with these `args`. They may be left out when all have the same. */
export function withArgsOf<Item extends { binding: Binding }>(items: readonly Item[], args: unknown): readonly Item[] {
  const prints = items.map(({ binding }) => fingerprint(binding.args));
  if (args === undefined && new Set(prints).size === 1) return items;
  const wanted = fingerprint(args);
  return items.filter((_, index) => prints[index] === wanted);
}
