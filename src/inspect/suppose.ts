import type { Situation } from "../dispatch/keystroke.ts";
import { pathFrom } from "../dom/tree.ts";
import { capOf } from "../keys/labels.ts";
import { ALT, CONTROL, META, POSITION, SHIFT } from "../keys/modifiers.ts";
import type { Press } from "../keys/press.ts";
import { EXACT } from "../keys/read.ts";
import { characterOf } from "../keys/typing.ts";

/** A keydown that was never dispatched, for function conditions and handlers to read. */
export function supposeEvent(focus: Element, init?: KeyboardEventInit): KeyboardEvent {
  return Object.defineProperty(new KeyboardEvent("keydown", init), "target", { value: focus });
}

/** How things would stand if this were pressed with focus there. */
export function supposePress(press: Press, focus: Element): Situation {
  const key = press.pattern ? (characterOf(press) ?? "Unidentified") : capOf(press);
  const modifiers = press.modifiers & ~POSITION;
  const event = supposeEvent(focus, {
    key,
    ctrlKey: !!(modifiers & CONTROL),
    altKey: !!(modifiers & ALT),
    shiftKey: !!(modifiers & SHIFT),
    metaKey: !!(modifiers & META),
  });
  const readings = [{ key, modifiers, rank: EXACT }];
  if (press.modifiers & POSITION) readings.push({ ...press, rank: EXACT });
  return { event, path: pathFrom(focus), steps: [{ readings, delay: 0 }] };
}
