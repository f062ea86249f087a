import { idOfKey } from "../dom/press-end.ts";
import { documentOf } from "../dom/tree.ts";
import { guardAgainstSecondClose } from "../page/dismissal.ts";
import { callerOf } from "../registry/handlers.ts";
import { PASS } from "../registry/pass.ts";
import type { Keystroke } from "./keystroke.ts";
import { callHandler, handling, hasListener, listenToPress, pressOfKey } from "./press.ts";
import type { Match } from "./resolve.ts";

/** For the event that began a press with a `release`, the one that ended it. */
const endings = new WeakMap<Event, Event>();

export function endingOf(event: Event): Event | undefined {
  return endings.get(event);
}

/** Runs each match's command until one does not pass, and returns that one. */
export function runFirst(matches: readonly Match[], keystroke: Keystroke): Match | undefined {
  for (const match of matches) {
    const afterwards =
      match.letsLayerClose && guardAgainstSecondClose(keystroke.event, documentOf(keystroke.path[0] as Node));
    // It counts as taken while its handler runs, which may set off another look at this keystroke.
    match.outcome = "taken";
    if (takes(match, keystroke)) {
      if (afterwards) afterwards();
      return match;
    }
    match.outcome = "passed";
  }
  return undefined;
}

function takes(match: Match, keystroke: Keystroke): boolean {
  if (!match.binding.repeat && keystroke.isRepeat) return true;
  if (hasPassed(match, keystroke)) return false;
  return match.binding.release ? runUntilRelease(match, keystroke) : run(match, keystroke);
}

/** A binding can match twice, by two of its keys, and is asked once. */
function hasPassed({ layer, binding }: Match, { matches }: Keystroke): boolean {
  for (const other of matches)
    if (other.outcome === "passed" && other.binding === binding && other.layer === layer) return true;
  return false;
}

function run({ layer, binding }: Match, { event, press }: Keystroke): boolean {
  return callHandler(press, callerOf(layer.options.commands, binding.command, binding.args), event) !== PASS;
}

/** If the command takes the key, its `release` runs when the press ends. */
function runUntilRelease(match: Match, keystroke: Keystroke): boolean {
  const { layer, binding } = match;
  const { event, path } = keystroke;
  // A keydown that a handler dispatched has no press of its own, and lasts as long as the one that caused it.
  const press = keystroke.press ?? handling.findLast(Boolean) ?? pressOfKey(idOfKey(event));
  const isAwaited = press && hasListener(press, (each) => each.layer === layer && each.release === binding.release);
  if (isAwaited) return run(match, keystroke);

  // This comes before the command, which may replace the handlers, or end the press by moving focus into a frame.
  const release = callerOf(layer.options.commands, binding.release, binding.args);
  let hasEnded = !press || press.isUp;
  let isTaken = false;
  function onEnd(sign?: Event): void {
    hasEnded = true;
    if (sign) endings.set(event, sign);
    if (isTaken) release(sign?.type.endsWith("up") ? (sign as KeyboardEvent) : event);
  }
  const listener = { onEnd, layer, release: binding.release };
  const stopListening = press && !hasEnded ? listenToPress(press, listener, event, path[0]) : undefined;

  isTaken = run(match, keystroke);
  if (!isTaken || hasEnded || !layer.bound) {
    stopListening?.();
    onEnd();
  }
  return isTaken;
}
