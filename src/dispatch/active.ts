// What a router has left for a keystroke by the time of its turn. Handlers and listeners may have run since it was judged.
import { pathOfEvent } from "../dom/tree.ts";
import type { Router } from "../registry/layer.ts";
import { isNewcomer } from "../registry/newcomers.ts";
import { inPlaceOf } from "../registry/routers.ts";
import { matchesOn } from "./judge.ts";
import type { Keystroke } from "./keystroke.ts";
import type { Match } from "./resolve.ts";

/** The router's matches that are still in the running. */
export function activeOn(router: Router, keystroke: Keystroke): readonly Match[] {
  if (!keystroke.routers.includes(router) || keystroke.matches.some(isUnbound)) catchUp(router, keystroke);
  const { matches, preventedBy } = keystroke;
  // Most keys have one match, and then no new list is made.
  let isAll = true;
  for (const match of matches) {
    const isHere = match.layer.router === router;
    if (isHere && preventedBy === "others" && !match.binding.evenIfPrevented) match.outcome ??= "prevented";
    isAll &&= isHere && !match.outcome;
  }
  return isAll ? matches : matches.filter(({ layer, outcome }) => layer.router === router && !outcome);
}

function isUnbound({ layer }: Match): boolean {
  return !layer.bound;
}

/**
 * Adds the matches that could not be seen when the keystroke was judged. There are two cases:
 *
 * - The page captures a key, and a widget in a closed shadow root has it too. From outside, that widget was not on the path.
 * - An inner handler sets state, and an outer effect unbinds its Enter and binds it again. The old binding leaves a
 *   vacancy, and the new one takes its turn.
 */
function catchUp(router: Router, keystroke: Keystroke): void {
  const { event, routers, matches, start } = keystroke;
  const hasLeft = (match: Match): boolean =>
    isUnbound(match) && !match.outcome && inPlaceOf(match.layer.router) === router;
  const hasVacancy = matches.some(hasLeft);
  const wasSeen = routers.includes(router);
  if (wasSeen && !hasVacancy) return;
  if (!wasSeen) {
    // It is new, or in a closed shadow root, which could not be seen into from outside.
    keystroke.routers = [...routers, router];
    if (event.eventPhase) keystroke.path = pathOfEvent(event);
  }
  const wasMissed = ({ layer }: Match): boolean =>
    isNewcomer(layer, start) ? hasVacancy && matches.every((match) => match.layer !== layer) : !wasSeen;
  const added = matchesOn([router], keystroke).filter(wasMissed);
  // An inner Escape may close a panel, and so unbind the panel's own Escape. That one still runs, unless it has been replaced.
  const kept = added.length || !event.eventPhase ? matches.filter((match) => !hasLeft(match)) : matches;
  keystroke.matches = [...added, ...kept];
}
