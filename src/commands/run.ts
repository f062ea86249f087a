import { byPrecedence, type Match } from "../dispatch/resolve.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { KnownName } from "../keymap/register.ts";
import { callerOf } from "../registry/handlers.ts";
import { PASS } from "../registry/pass.ts";
import { type CommandName, parseName, withArgsOf } from "./name.ts";
import { reachableFrom } from "./reachable.ts";

/**
 * Runs a command as its key would, with the same precedence, `when` and `PASS`. Returns whether a handler took it.
 *
 * @example
 * menuItem.onclick = () => runCommand("archive", { from: row });
 */
export function runCommand<Name extends KnownName>(
  name: CommandName<Name>,
  { from }: { from?: Element | null } = {},
): boolean {
  const { command, args } = parseName(name);
  if (!globalThis.document) return false;
  const { event, byTarget } = reachableFrom(from, (binding) => binding.command === command);
  const inTurn = byTarget.flatMap((matches) => matches.reverse().sort(byPrecedence));
  const active = withArgsOf(inTurn.filter(isOffered), args).filter(({ outcome }) => !outcome);

  // Two bindings in one keymap have one handler, which is asked once.
  return [...groupBy(active, ({ layer }) => layer).values()].some(([{ layer, binding }]) => {
    const { commands } = layer.options;
    const release = callerOf(commands, binding.release, binding.args);
    const taken = callerOf(commands, command, binding.args)(event) !== PASS;
    if (taken) release(event);
    return taken;
  });
}

/** A binding that is as if absent is not offered. One whose condition fails is, but cannot run now. */
export function isOffered({ outcome }: Match): boolean {
  return !outcome || outcome === "condition" || outcome === "within";
}
