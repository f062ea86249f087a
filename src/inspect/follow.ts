// Follows each keystroke to its end, whether or not a router gets it.
import { matchesOn } from "../dispatch/judge.ts";
import { createKeystroke, type Keystroke } from "../dispatch/keystroke.ts";
import { type Observer, observe } from "../dispatch/observers.ts";
import { attempt } from "../dom/attempt.ts";
import { listenEverywhere } from "../dom/windows.ts";
import { routersOn } from "../registry/routers.ts";

export interface Follower {
  /** No handler has run yet, so the page is still as it was judged. */
  onJudged?(keystroke: Keystroke): void;
  /** It may come again for a keystroke that was kept waiting. */
  onDone(keystroke: Keystroke, waitEnded?: true): void;
}

const followers = new Set<Follower>();
const observer: Observer = { onJudged, onTurn, onLateRun, onWaitEnd };
let stopHearing: (() => void) | undefined;

/** Events that are still on their way, each with a timer that reports it if other code stops it. */
const travelling = new Map<Event, ReturnType<typeof setTimeout>>();
const ranLate = new WeakSet<Keystroke>();
let lastHeard: WeakRef<Event> | undefined;

/** Returns a function that stops it. */
export function followKeystrokes(follower: Follower): () => void {
  if (!followers.size) start();
  followers.add(follower);
  return () => {
    if (followers.delete(follower) && !followers.size) stop();
  };
}

let stopObserving: (() => void) | undefined;

function start(): void {
  stopObserving = observe(observer);
  stopHearing = globalThis.window && listenEverywhere("keydown", { handle: onKeydown, capture: true, passive: true });
}

function stop(): void {
  stopObserving?.();
  stopHearing?.();
  for (const timer of travelling.values()) clearTimeout(timer);
  travelling.clear();
}

/** Hears the keystrokes that no router will. */
function onKeydown(event: KeyboardEvent): void {
  if (lastHeard?.deref() === event) return;
  const keystroke = createKeystroke(event);
  const routers = routersOn(keystroke.path);
  const report = (): void => arrive({ ...keystroke, matches: matchesOn(routers, keystroke) });
  if (routers.length) reportLater(event, report);
  else report();
}

function onJudged(keystroke: Keystroke): void {
  for (const follower of [...followers]) attempt(() => follower.onJudged?.(keystroke));
}

function onTurn(keystroke: Keystroke): void {
  const { event, routers, reached } = keystroke;
  lastHeard = new WeakRef(event);
  const isLastTurn = event.cancelBubble || routers.every((router) => reached.includes(router));
  if (isLastTurn) arrive(keystroke);
  else reportLater(event, () => arrive(keystroke));
}

function onLateRun(keystroke: Keystroke): void {
  ranLate.add(keystroke);
  tell(keystroke, true);
}

function onWaitEnd(last: Keystroke): void {
  // When a key ends the wait, the report on that key says so.
  const endedByKey = [...travelling.keys()].some((event) => event.eventPhase !== event.NONE);
  if (!endedByKey && !ranLate.has(last)) tell(last, true);
}

function reportLater(event: Event, report: () => void): void {
  clearTimeout(travelling.get(event));
  travelling.set(event, setTimeout(report));
}

function arrive(keystroke: Keystroke): void {
  clearTimeout(travelling.get(keystroke.event));
  travelling.delete(keystroke.event);
  tell(keystroke);
}

function tell(keystroke: Keystroke, waitEnded?: true): void {
  for (const follower of [...followers]) attempt(() => follower.onDone(keystroke, waitEnded));
}
