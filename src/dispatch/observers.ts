import type { Keystroke } from "./keystroke.ts";

export interface Observer {
  /** A router is done with a keystroke. */
  onTurn(keystroke: Keystroke): void;
  /** A wait ended without a next step. `heldBack` is the keystroke that was then tried after all. */
  onWaitEnd(last: Keystroke, heldBack?: Keystroke): void;
}

/** Empty, unless `watchKeystrokes` is in use. */
export const observers = new Set<Observer>();
