// What a key means while a sequence is waiting.
import { isModifierKey } from "../../keys/modifiers.ts";
import { nextSerial } from "../../registry/layer.ts";
import { routersOn } from "../../registry/routers.ts";
import { matchesOn } from "../judge.ts";
import type { Keystroke } from "../keystroke.ts";
import { NONE } from "../resolve.ts";
import { runLate } from "./late.ts";
import { following, pressesUpTo, skip } from "./steps.ts";
import { stopWaiting, type Wait, wait } from "./wait.ts";

/** Returns the keystroke, judged after the longest run of earlier presses that an active binding continues. */
export function continueSequence(keydown: Keystroke, { last, since }: Wait): Keystroke {
  const delay = performance.now() - since;
  const all = pressesUpTo(last);
  const asNext = judgeAfter(all, keydown, delay);
  if (isWanted(asNext)) return asNext;
  if (!keydown.readings.length || isModifierKey(keydown.event.key)) return skip(judgeAfter(NONE, keydown, delay));
  // A condition may have ended the wait.
  if (wait?.last !== last) return judgeAfter(NONE, keydown, delay);
  stopWaiting();
  return startOver(all, keydown, delay);
}

/** After a wrong key, the oldest presses run their own bindings or are dropped, until the rest begin a sequence. */
function startOver(all: readonly Keystroke[], keydown: Keystroke, delay: number): Keystroke {
  let rest = all;
  let keystroke = keydown;
  let mayRun = true;
  do {
    const used: number = mayRun ? runLate(rest, rest === all) : 0;
    // After a press that has no binding of its own, the rest were meant as a sequence.
    mayRun = used > 0;
    rest = rest.slice(used || 1);
    keystroke = judgeAfter(rest, used ? asOfNow(keystroke) : keystroke, delay);
  } while (!isWanted(keystroke) && rest.length);
  return keystroke;
}

/** What the earlier presses have just bound is there for this one. */
function asOfNow(keystroke: Keystroke): Keystroke {
  return { ...keystroke, routers: routersOn(keystroke.path), start: { ...keystroke.start, serial: nextSerial() } };
}

function judgeAfter(before: readonly Keystroke[], keydown: Keystroke, delay: number): Keystroke {
  const keystroke = following(before, keydown, delay);
  keystroke.matches = matchesOn(keystroke.routers, keystroke);
  return keystroke;
}

function isWanted({ event, matches }: Keystroke): boolean {
  return matches.some(({ outcome, binding }) => !outcome && (!event.defaultPrevented || binding.evenIfPrevented));
}
