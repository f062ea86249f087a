import { untilAborted } from "../dom/listener.ts";
import { followKeystrokes } from "./follow.ts";
import { type KeystrokeReport, reportOn } from "./report.ts";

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
  return untilAborted(signal, () =>
    followKeystrokes({ onDone: (keystroke, waitEnded) => listener(reportOn(keystroke, waitEnded)) }),
  );
}
