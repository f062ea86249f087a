// A router's turn at a key that begins, continues or completes a sequence.
import type { Router } from "../../registry/layer.ts";
import { inPlaceOf } from "../../registry/routers.ts";
import { activeOn } from "../active.ts";
import type { Keystroke } from "../keystroke.ts";
import { type Match, type Resolution, resolve } from "../resolve.ts";
import { runFirst } from "../run.ts";
import { waitForNext } from "./await-next.ts";
import { abandon } from "./late.ts";
import { isAnswerToWait, isStep, pressesUpTo } from "./steps.ts";
import { isPutOff, isTap, putOffUntilKeyUp } from "./tap.ts";
import { stopWaiting } from "./wait.ts";

/** Returns the match that has taken the key, or that waits for more. */
export function takeTurnInSequence(router: Router, resolution: Resolution, keystroke: Keystroke): Match | undefined {
  const first = resolution.run[0] ?? resolution.awaited[0];
  if (!first) return undefined;
  if (!isTap(first, keystroke)) return runOrWait(resolution, keystroke);
  putOffUntilKeyUp(keystroke, first, () => runOrWait(resolve(activeOn(inPlaceOf(router), keystroke)), keystroke));
  return first;
}

function runOrWait({ run, awaited, heldBack }: Resolution, keystroke: Keystroke): Match | undefined {
  const { steps, matches } = keystroke;
  const mayWait = isStep(keystroke);
  if (mayWait && isAnswerToWait(keystroke)) stopWaiting();
  // A key that cannot start a wait has nothing to be held back for.
  const winner = runFirst(mayWait ? run : [...run, ...heldBack], keystroke);
  if (winner) return winner;

  const [prefix] = awaited;
  if (prefix) {
    prefix.outcome = "taken";
    if (mayWait) waitForNext(keystroke, awaited, isPutOff(keystroke));
    return prefix;
  }
  const haveAllPassed = matches.every(({ outcome }) => outcome && outcome !== "taken");
  if (mayWait && steps.length > 1 && haveAllPassed) abandon(pressesUpTo(keystroke));
  return undefined;
}
