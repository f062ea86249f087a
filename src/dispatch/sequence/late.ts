// Presses that were held for a sequence that came to nothing.
import { applyPolicy } from "../../dom/policy.ts";
import { inPlaceOf, routersInTurn } from "../../registry/routers.ts";
import { matchesOn } from "../judge.ts";
import type { Keystroke } from "../keystroke.ts";
import { observers } from "../observers.ts";
import { noteOutcomes } from "../record.ts";
import { byPrecedence, type Match } from "../resolve.ts";
import { runFirst } from "../run.ts";
import { stepsOf } from "./steps.ts";

/** Each press runs its own binding, in order, up to the first that has none. */
export function abandon(held: readonly Keystroke[]): void {
  for (let rest = held, used = 1; used; rest = rest.slice(used)) used = runLate(rest, rest === held);
  for (const observer of observers) observer.onWaitEnd(held.at(-1) as Keystroke);
}

/**
 * Runs the longest binding that these presses start with. Returns how many it uses, which is 0 if there is none.
 * Keymaps that came after a press do not get it, unless it follows one that ran late, and may have bound them.
 */
export function runLate(held: readonly Keystroke[], isFirst: boolean): number {
  // Presses that have completed a sequence are not taken apart again.
  const used = held.findLastIndex(({ matches }) => matches.some(hasRunAsSequence)) + 1;
  for (let length = held.length; length && length >= used; length--)
    if (runAsOne(held.slice(0, length), isFirst)) return length;
  return used;
}

/** Gives each router on the way the turn that it would have had without the wait. Returns whether a binding has it. */
function runAsOne(presses: readonly Keystroke[], isFirst: boolean): boolean {
  const last = presses.at(-1) as Keystroke;
  const { event, press } = last;
  const steps = stepsOf(presses);
  const routers = routersInTurn(last.path);
  const start = isFirst ? last.start : undefined;
  const settled = last.matches.filter(({ outcome, isPrefix }) => outcome || isPrefix);
  const isOpen = (match: Match): boolean =>
    !match.isPrefix && !settled.some(({ layer, key }) => layer === match.layer && key === match.key);
  const found = [...matchesOn(routers, { ...last, steps, start })].filter(isOpen).sort(byPrecedence);
  last.matches = [...settled, ...found];

  for (const router of routers) {
    const here = last.matches.filter(({ layer, isPrefix }) => inPlaceOf(layer.router) === router && !isPrefix);
    const open = here.filter(({ outcome }) => !outcome);
    const winner = here.find(hasRun) ?? runFirst(open, last);
    for (const match of here) match.outcome ??= "shadowed";
    if (winner?.policy && event.eventPhase) applyPolicy(winner.policy, event);
    if (winner?.policy?.stopPropagation || winner?.policy?.stopImmediatePropagation) break;
  }
  if (!found.some(hasRun)) return last.matches.some(hasRun) && last.steps.length === steps.length;
  if (press) press.steps = steps;
  noteOutcomes(last);
  for (const observer of observers) observer.onLateRun(last);
  return true;
}

function hasRun({ outcome, isPrefix }: Match): boolean {
  return outcome === "taken" && !isPrefix;
}

function hasRunAsSequence(match: Match): boolean {
  return hasRun(match) && match.key.presses.length > 1;
}
