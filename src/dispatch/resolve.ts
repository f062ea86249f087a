// What a press means. Nothing here touches the DOM, a timer or shared state.

import type { Policy } from "../dom/policy.ts";
import { rankOf } from "../keys/press.ts";
import type { Reading } from "../keys/read.ts";
import { type LayerKey, NONE, priorityOf } from "../registry/layer.ts";

/** One press of a sequence. A key by itself is a sequence of one. */
export interface Step {
  readings: readonly Reading[];
  /** Milliseconds since the step before. */
  delay: number;
}

/** Why a binding is out before any handler runs. */
export type Obstacle = "disabled" | "exclusive" | "unhandled" | "within" | "control" | "condition";

/** A key that the steps so far complete or begin: after `g`, both `g` and `g i` are matches. */
export interface Match extends LayerKey {
  /** How good a reading it matches by. Lower is better. */
  rank: number;
  /** It needs more presses. */
  isPrefix: boolean;
  /** How many elements lie between the focus and what its `within` matches. */
  distance: number;
  policy?: Policy;
  /** It leaves Escape to the browser, which may close a dialog or a popup. */
  letsLayerClose?: boolean;
  /** Unset while it is in the running. */
  outcome?: Obstacle | "held" | "prevented" | "passed" | "shadowed" | "taken";
}

/** With all three empty, the press means nothing. */
export interface Resolution {
  /** Try these now, until one does not pass. */
  run: readonly Match[];
  /** If none takes it, wait for the next press of these. */
  awaited: readonly Match[];
  /** Try these if that press does not come. */
  heldBack: readonly Match[];
}

export { NONE };

export function findMatches(keys: readonly LayerKey[], steps: readonly Step[]): Match[] {
  const matches: Match[] = [];
  for (const { layer, binding, key } of keys) {
    let rank = 0;
    for (let index = 0; index < steps.length; index++) {
      const { readings, delay } = steps[index] as Step;
      const press = key.presses[index];
      rank += press && !(index && delay > binding.timeout) ? rankOf(press, readings) : Infinity;
    }
    if (rank < Infinity)
      matches.push({ layer, binding, key, rank, isPrefix: key.presses.length > steps.length, distance: Infinity });
  }
  return matches;
}

/** Decides among the active matches on one target. Of those that tie, the first given wins. */
export function resolve(active: readonly Match[]): Resolution {
  const sorted = active.length > 1 ? [...active].sort(byPrecedence) : active;
  const prefix = sorted.find(isPrefix);
  if (!prefix) return { run: sorted, awaited: NONE, heldBack: NONE };
  const complete = sorted.filter((match) => !isPrefix(match));
  const run = complete.filter((match) => goesBefore(match, prefix));
  return { run, awaited: sorted.filter(isPrefix), heldBack: complete.filter((match) => !run.includes(match)) };
}

/** A binding may have only a `release`. */
export function commandOf({ binding }: LayerKey): string | undefined {
  return binding.command || binding.release;
}

export function isTaken({ outcome }: Pick<Match, "outcome">): boolean {
  return outcome === "taken";
}

function isPrefix(match: Match): boolean {
  return match.isPrefix;
}

export function byPrecedence(a: Match, b: Match): number {
  return a.rank - b.rank || byStanding(a, b);
}

/** Among equals a key waits for the sequences that start with it, or they could never be typed. */
export function goesBefore(complete: Match, prefix: Match): boolean {
  return complete.rank <= prefix.rank && byStanding(complete, prefix) < 0;
}

function byStanding(a: Match, b: Match): number {
  return priorityOf(b.layer) - priorityOf(a.layer) || (a.distance === b.distance ? 0 : a.distance - b.distance);
}
