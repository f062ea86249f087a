// What can stand between a binding and its key, in the order in which it is asked.

import { attempt } from "../dom/attempt.ts";
import { documentOf, isPageWide } from "../dom/tree.ts";
import type { Binding } from "../keymap/keymap.ts";
import { keeperOf } from "../page/controls.ts";
import { openPopoverIn } from "../page/dismissal.ts";
import { isOpenPopover } from "../page/popup.ts";
import { type Absence, absences, mayBeAbsent } from "../registry/absence.ts";
import { handlerOf } from "../registry/handlers.ts";
import { keysOf, keysStartingWith } from "../registry/key-index.ts";
import type { Layer } from "../registry/layer.ts";
import { isNewcomer, keysGoneFrom } from "../registry/newcomers.ts";
import { type Cache, holds } from "./conditions.ts";
import type { Situation } from "./keystroke.ts";
import { commandOf, type Match, NONE, type Obstacle } from "./resolve.ts";

export function obstacleTo(match: Match, cache: Cache): Obstacle | undefined {
  const { layer, binding } = match;
  const { situation } = cache;
  const absence = mayBeAbsent(layer) && absenceOf(layer, cache);
  if (absence) return absence;
  const command = commandOf(match);
  if (command && !handlerOf(layer.options.commands, command)) return "unhandled";
  match.distance = distanceOf(binding, situation);
  if (match.distance < 0) return "within";
  if (!binding.inControls && keeperFrom(match, situation)) return "control";
  return holds(binding.scope, layer, cache) && holds(binding.when, layer, cache) ? undefined : "condition";
}

function absenceOf(layer: Layer, cache: Cache): Absence {
  cache.absenceOf ??= absences((exclusive) => shutsNothingOut(exclusive, cache.situation));
  return cache.absenceOf(layer);
}

/** An exclusive keymap that comes during a keydown starts with the next, unless it replaces one that shared a key. */
function shutsNothingOut(exclusive: Layer, { event, start, isIgnored }: Situation): boolean {
  if (!isNewcomer(exclusive, start) || !event.eventPhase) return !!isIgnored?.(exclusive);
  const gone = keysGoneFrom(exclusive.router, start).map(({ key }) => key.text);
  return !keysOf([exclusive]).some(({ key }) => gone.includes(key.text));
}

/** Where on the path the nearest match of a `within` is: Infinity if there is no `within`, and -1 if one fails. */
function distanceOf({ within, scopeWithin }: Binding, { path }: Situation): number {
  return Math.min(within ? nearest(within, path) : Infinity, scopeWithin ? nearest(scopeWithin, path) : Infinity);
}

function nearest(selector: string, path: Situation["path"]): number {
  return attempt(() => path.findIndex((node) => (node as Element).matches?.(selector))) ?? -1;
}

/** Where on the path a match counts as bound. */
export function depthOf({ layer, distance }: Match, { path }: Situation): number {
  return Math.min(path.indexOf(layer.router.target), distance);
}

/** The control or popup that keeps the key from this match. */
export function keeperFrom(match: Match, situation: Situation): Element | undefined {
  const { path, steps } = situation;
  const depth = depthOf(match, situation);
  if (!depth) return undefined;
  if (isEscape(situation) && isPageWide(match.layer.router.target))
    return path.slice(depth).some(isOpenPopover) ? undefined : openPopoverIn(documentOf(path[0] as Node));
  // Only the first press is a control's to keep: after `$mod+k`, an `s` is not typing.
  return keeperOf(path, depth, steps[0]?.readings ?? NONE, () => bindsArrowDown(match, situation));
}

const ARROW_DOWN = [{ key: "ArrowDown", modifiers: 0, rank: 0 }];

/** Whether ArrowDown is bound in the same place as this match, as it is on a dropdown's wrapper. */
function bindsArrowDown({ layer, distance }: Match, situation: Situation): boolean {
  return keysStartingWith(layer.router, ARROW_DOWN).some(({ binding }) => distanceOf(binding, situation) === distance);
}

export function isEscape({ steps }: Situation): boolean {
  const reading = steps[0]?.readings[0];
  return steps.length === 1 && reading?.key === "Escape" && !reading.modifiers;
}
