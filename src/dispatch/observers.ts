import type { Keystroke } from "./keystroke.ts";

export interface Observer {
  /** A keystroke has been judged, and no handler has run yet. */
  onJudged(keystroke: Keystroke): void;
  /** A router is done with a keystroke. */
  onTurn(keystroke: Keystroke): void;
  /** A binding has run for a keystroke that had been kept waiting. */
  onLateRun(keystroke: Keystroke): void;
  /** A wait has ended with no key to answer it. */
  onWaitEnd(last: Keystroke): void;
}

const all = new Set<Observer>();

/** Empty, unless something like `watchKeystrokes` or the testing kit is in use. */
export const observers: ReadonlySet<Observer> = all;

/** Returns a function that takes it away again. */
export function observe(observer: Observer): () => void {
  all.add(observer);
  return () => void all.delete(observer);
}
