// The wait for a sequence's next press. There is one keyboard, so there is one.
import type { Keystroke } from "../keystroke.ts";
import { observers } from "../observers.ts";
import type { Match } from "../resolve.ts";

export interface Wait {
  readonly last: Keystroke;
  readonly awaited: readonly Match[];
  readonly since: number;
  readonly stop: () => void;
}

export let wait: Wait | undefined;

export function setWait(next: Wait): void {
  wait = next;
}

/** Returns the last press of the wait, if there was one. */
export function stopWaiting(): Keystroke | undefined {
  const last = wait?.last;
  wait?.stop();
  wait = undefined;
  return last;
}

/** Ends the wait, and runs nothing. */
export function cancelSequence(): void {
  const last = stopWaiting();
  if (last) for (const observer of observers) observer.onWaitEnd(last);
}
