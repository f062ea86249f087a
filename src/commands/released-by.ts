import { endingOf } from "../dispatch/run.ts";

/**
 * In a `release`, the event that ended the press, such as a `keyup` or a `blur`. There is none if it was unbound.
 *
 * @example
 * const release = (event) => (releasedBy(event)?.type === "blur" ? cancelDrag() : drop());
 */
export function releasedBy(event: Event): Event | undefined {
  return event.type.endsWith("up") ? event : endingOf(event);
}
