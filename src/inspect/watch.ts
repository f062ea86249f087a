import { matchesOn } from "../dispatch/judge.ts";
import { createKeystroke, type Keystroke } from "../dispatch/keystroke.ts";
import { type Observer, observers } from "../dispatch/observers.ts";
import { attempt } from "../dom/attempt.ts";
import { untilAborted } from "../dom/listener.ts";
import { listenEverywhere } from "../dom/windows.ts";
import { routersOn } from "../registry/routers.ts";
import { type KeystrokeReport, reportOn } from "./report.ts";

const watchers = new Set<(report: KeystrokeReport) => void>();
const observer: Observer = { onJudged() {}, onTurn, onLateRun, onWaitEnd };
let stopHearing: (() => void) | undefined;

/** Events that are still on their way, each with a timer that reports it if other code stops it. */
const travelling = new Map<Event, ReturnType<typeof setTimeout>>();
const ranLate = new WeakSet<Keystroke>();
let lastHeard: WeakRef<Event> | undefined;

/**
 * Reports each keystroke: how it was read, which binding won, why the others lost and which policy
 * applied. Returns a function that stops watching.
 *
 * @example
 * watchKeystrokes(({ readings, candidates }) => console.log(readings[0], candidates));
 */
export function watchKeystrokes(
  listener: (report: KeystrokeReport) => void,
  { signal }: { signal?: AbortSignal } = {},
): () => void {
  if (typeof listener !== "function") throw new TypeError("keyfold: watchKeystrokes takes a function");
  const watcher = (report: KeystrokeReport): void => listener(report);
  return untilAborted(signal, () => {
    if (!watchers.size) start();
    watchers.add(watcher);
    return () => {
      watchers.delete(watcher);
      if (!watchers.size) stop();
    };
  });
}

function start(): void {
  observers.add(observer);
  stopHearing = globalThis.window && listenEverywhere("keydown", { handle: onKeydown, capture: true, passive: true });
}

function stop(): void {
  observers.delete(observer);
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

function onTurn(keystroke: Keystroke): void {
  const { event, routers, reached } = keystroke;
  lastHeard = new WeakRef(event);
  const isLastTurn = event.cancelBubble || routers.every((router) => reached.includes(router));
  if (isLastTurn) arrive(keystroke);
  else reportLater(event, () => arrive(keystroke));
}

function onLateRun(keystroke: Keystroke): void {
  ranLate.add(keystroke);
  tell(reportOn(keystroke, true));
}

function onWaitEnd(last: Keystroke): void {
  // When a key ends the wait, the report on that key says so.
  const endedByKey = [...travelling.keys()].some((event) => event.eventPhase !== event.NONE);
  if (!endedByKey && !ranLate.has(last)) tell(reportOn(last, true));
}

function reportLater(event: Event, report: () => void): void {
  clearTimeout(travelling.get(event));
  travelling.set(event, setTimeout(report));
}

function arrive(keystroke: Keystroke): void {
  clearTimeout(travelling.get(keystroke.event));
  travelling.delete(keystroke.event);
  tell(reportOn(keystroke));
}

function tell(report: KeystrokeReport): void {
  for (const watcher of [...watchers]) attempt(watcher, report);
}
