import type { Keystroke } from "../dispatch/keystroke.ts";
import { byPrecedence, isTaken, type Match } from "../dispatch/resolve.ts";
import { isPutOff } from "../dispatch/sequence/tap.ts";
import { wait } from "../dispatch/sequence/wait.ts";
import type { Policy } from "../dom/policy.ts";
import type { HandlerEvent } from "../keys/handler-event.ts";
import { isPointerKey } from "../keys/pointer.ts";
import type { Press } from "../keys/press.ts";
import { writePress } from "../keys/write.ts";
import { type BoundKey, toBoundKey } from "./bound-key.ts";

export const REASONS = {
  won: "it ran",
  waiting: "it waits for the next key",
  repeat: "the key is held, and it does not repeat",
  held: "the key is held, and its press was not this binding's",
  disabled: "its keymap is not enabled",
  exclusive: "an exclusive keymap was bound after its own",
  within: "focus is not within a match of its selector",
  condition: "its condition is false",
  control: "the focused control keeps the key",
  unhandled: "its command has no handler",
  passed: "its handler returned PASS",
  shadowed: "another binding on the same target won",
  prevented: "other code had already prevented the default, and it does not say evenIfPrevented",
  stopped: "the event was stopped before it came here",
  abandoned: "the sequence was not completed",
};

interface ReportedBinding extends BoundKey {
  outcome: keyof typeof REASONS;
  /** The outcome, in English. */
  reason: string;
}

export interface KeystrokeReport {
  event: HandlerEvent;
  /** How the key was read, as key strings, best first. Empty if it belongs to an input method. */
  readings: string[];
  /** The first binding that ran. */
  winner?: ReportedBinding;
  /** Every binding that the key matched on its way through the page, the winner included. */
  candidates: ReportedBinding[];
  /** What bindings did to the event. */
  policy: Policy;
  /** The sequence so far, and for each binding that can complete it, the keys that are left. */
  waiting?: { pressed: string; next: BoundKey[] };
  /** A second report on a keystroke that was waiting: its time ran out, focus moved, or it ran at last. */
  waitEnded?: true;
}

export interface Candidate {
  match: Match;
  outcome: keyof typeof REASONS;
}

/** The keystroke's matches, in the order of their turns. */
export function candidatesOf(keystroke: Keystroke, waitEnded?: true): Candidate[] {
  const routers = [...keystroke.reached, ...keystroke.routers];
  const byTurn = (a: Match, b: Match): number =>
    routers.indexOf(a.layer.router) - routers.indexOf(b.layer.router) || byPrecedence(a, b);
  return [...keystroke.matches]
    .sort(byTurn)
    .map((match) => ({ match, outcome: outcomeOf(match, keystroke, waitEnded) }));
}

export function reportOn(keystroke: Keystroke, waitEnded?: true): KeystrokeReport {
  const candidates = candidatesOf(keystroke, waitEnded).map(({ match, outcome }) =>
    toBoundKey(match, { outcome, reason: REASONS[outcome] }),
  );
  const taken = keystroke.matches.filter(isTaken);
  const applied = (field: keyof Policy): boolean => !waitEnded && taken.some(({ policy }) => policy?.[field]);

  return {
    event: keystroke.event,
    // VS Code's key codes would be noise.
    readings: keystroke.readings.filter(({ key }) => !key.startsWith("Oem")).map((reading) => writePress(reading)),
    winner: candidates.find(({ outcome }) => outcome === "won"),
    candidates,
    policy: {
      preventDefault: applied("preventDefault"),
      stopPropagation: applied("stopPropagation"),
      stopImmediatePropagation: applied("stopImmediatePropagation"),
    },
    waiting: describeWait(),
    waitEnded,
  };
}

function outcomeOf(match: Match, keystroke: Keystroke, waitEnded?: true): ReportedBinding["outcome"] {
  const { router } = match.layer;
  // A small step of the wheel waits for the rest of its notch.
  if (match.outcome === "held" && isPointerKey(match.key)) return "waiting";
  if (match.outcome && match.outcome !== "taken") return match.outcome;
  if (isTaken(match) && !match.isPrefix) return keystroke.isRepeat && !match.binding.repeat ? "repeat" : "won";
  if (!keystroke.reached.includes(router)) return "stopped";

  const hasRun = keystroke.matches.some((other) => isTaken(other) && !other.isPrefix && other.layer.router === router);
  if (hasRun && !(match.isPrefix && waitEnded)) return "shadowed";
  return waitEnded || !(wait || isPutOff(keystroke)) ? "abandoned" : "waiting";
}

function describeWait(): KeystrokeReport["waiting"] {
  if (!wait) return undefined;
  const { steps } = wait.last;
  const next = [...wait.awaited]
    .reverse()
    .map((match) => toBoundKey(match, { key: match.key.presses.slice(steps.length).map(writeStep).join(" ") }));
  return { pressed: steps.flatMap(({ readings }) => readings.slice(0, 1).map(writeStep)).join(" "), next };
}

function writeStep({ key, modifiers, pattern }: Omit<Press, "optional">): string {
  return writePress({ key: pattern ? `(${key})` : key, modifiers });
}
