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

/** Empty, unless `watchKeystrokes` is in use. */
export const observers = new Set<Observer>();
