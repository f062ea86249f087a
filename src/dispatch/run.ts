import { callerOf, PASS } from "./commands.ts";
import { holdDuring } from "./holds.ts";
import type { Keystroke } from "./keystroke.ts";
import type { Match } from "./resolve.ts";

/** Runs each match's command until one does not pass, and returns that one. */
export function runFirst(matches: readonly Match[], keystroke: Keystroke): Match | undefined {
  return matches.find((match) => {
    const taken = takes(match, keystroke);
    match.outcome = taken ? "taken" : "passed";
    return taken;
  });
}

function takes(match: Match, keystroke: Keystroke): boolean {
  const { layer, binding } = match;
  const { event, matches } = keystroke;
  if (!binding.repeat && event.repeat) return true;
  // A binding can match twice, by two of its keys, and is asked once.
  if (matches.some((other) => other.outcome === "passed" && other.binding === binding && other.layer === layer)) {
    return false;
  }
  const run = (): boolean => callerOf(layer.options.commands, binding.command, binding.args)(event) !== PASS;
  return binding.release ? holdDuring(run, match, keystroke) : run();
}
