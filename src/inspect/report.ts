import type { Choice, Keystroke } from "../dispatch/keystroke.ts";
import { waiting } from "../dispatch/sequence.ts";
import type { Policy } from "../dom/policy.ts";
import type { Press } from "../keys/press.ts";
import { readKey } from "../keys/read.ts";
import { writePress } from "../keys/write.ts";
import { type BoundKey, toBoundKey } from "./bound-key.ts";

const REASONS = {
  won: "it ran",
  waiting: "it waits for the next key",
  repeat: "the key is held, and it does not repeat",
  condition: "its condition is false",
  control: "the focused control keeps the key",
  unhandled: "its command has no handler",
  passed: "its handler returned PASS",
  shadowed: "another binding on the same target won",
  prevented: "other code had already prevented the default",
  stopped: "the event was stopped before it came here",
  abandoned: "the sequence was not completed",
};

export interface ReportedBinding extends BoundKey {
  outcome: keyof typeof REASONS;
  /** The outcome, in English. */
  reason: string;
}

export interface KeystrokeReport {
  event: KeyboardEvent;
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

export function reportOn(keystroke: Keystroke, waitEnded?: true): KeystrokeReport {
  const routers = [...keystroke.reached, ...keystroke.routers];
  const byTurn = (a: Choice, b: Choice): number => routers.indexOf(a.layer.router) - routers.indexOf(b.layer.router);
  const candidates = [...keystroke.choices].sort(byTurn).map((choice) => {
    const outcome = outcomeOf(choice, keystroke, waitEnded);
    return toBoundKey(choice, { outcome, reason: REASONS[outcome] });
  });
  const taken = keystroke.choices.filter(isTaken);
  const applied = (field: keyof Policy): boolean => !waitEnded && taken.some(({ policy }) => policy?.[field]);

  return {
    event: keystroke.event,
    // Dispatch leaves positions out until one is bound.
    readings: readKey(keystroke.event)
      .filter(({ key }) => key)
      .map((reading) => writePress(reading)),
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

function isTaken({ outcome }: Choice): boolean {
  return outcome === "taken";
}

function outcomeOf(choice: Choice, keystroke: Keystroke, waitEnded?: true): ReportedBinding["outcome"] {
  const { event } = keystroke;
  const { router } = choice.layer;
  if (choice.outcome && choice.outcome !== "taken") return choice.outcome;
  if (!keystroke.reached.includes(router)) return "stopped";
  if (isTaken(choice) && !choice.isPrefix) return event.repeat && !choice.binding.repeat ? "repeat" : "won";

  const taken = keystroke.choices.filter((other) => isTaken(other) && other.layer.router === router);
  if (!taken.length) return "prevented";
  if (!choice.isPrefix && taken.some(({ isPrefix }) => !isPrefix)) return "shadowed";
  return waitEnded || !waiting ? "abandoned" : "waiting";
}

function describeWait(): KeystrokeReport["waiting"] {
  if (!waiting) return undefined;
  const { last, prefixes } = waiting;
  const steps = [...last.earlier, last];
  const next = [...prefixes]
    .reverse()
    .map((choice) => toBoundKey(choice, { key: choice.key.presses.slice(steps.length).map(writeStep).join(" ") }));
  return { pressed: steps.flatMap(({ readings }) => readings.slice(0, 1).map(writeStep)).join(" "), next };
}

function writeStep({ key, modifiers, pattern }: Omit<Press, "optional">): string {
  return writePress({ key: pattern ? `(${key})` : key, modifiers });
}
