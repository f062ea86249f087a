// What the kit's script in a page, the app's `expose` and the test's process know of each other.

/** Where each stands on the page's `window`. They are strings, because the kit's script goes to the page as text. */
export const NAMES = {
  exposed: "__keyfoldExposed",
  collector: "__keyfoldCollector",
  report: "__keyfoldReport",
} as const;

/** The attachment by which a test hands its coverage to the reporter. The underscore hides it in other reporters. */
export const COVERAGE_ATTACHMENT = "_keyfold-coverage";

export interface Exposed {
  keysFor(command: unknown): string[];
}

export interface Collector {
  /** A command has taken an event of this window. */
  noteRun(command: string): void;
  cover(bindings: readonly CoveredBinding[]): void;
  /** The events that it has not reported yet. A modifier's wait for the next key, or for this. */
  take(): EventReport[];
  /** Where the pointer was last seen. */
  pointer?: { x: number; y: number };
}

export interface CoveredBinding {
  keymap: string;
  /** Where it was written, as in `bindings[3]`. */
  path: string;
  command: string;
  keys: string[];
  hasRun: boolean;
}

/** What the page says once an event has been all the way through it. */
export interface EventReport {
  /** A button that goes down, and the wheel, count as a `keydown`, with `Mouse` or `Wheel` for a code. */
  type: string;
  code: string;
  time: number;
  prevented: boolean;
  /** Absent without `expose`. */
  ran?: string[];
}

export type Report = { events: readonly EventReport[] } | { coverage: readonly CoveredBinding[] };
