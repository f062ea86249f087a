// Where each keystroke stands in its sequence.
import type { Keystroke } from "../keystroke.ts";
import { NONE, type Step } from "../resolve.ts";
import { wait } from "./wait.ts";

const earlier = new WeakMap<Keystroke, readonly Keystroke[]>();
const skipped = new WeakSet<Keystroke>();

/** The same keydown, as the press that comes after these, so many milliseconds after the last of them. */
export function following(before: readonly Keystroke[], keystroke: Keystroke, delay: number): Keystroke {
  const next = { ...keystroke, steps: [...stepsOf(before), { readings: keystroke.readings, delay }] };
  earlier.set(next, before);
  return next;
}

function pressesBefore(keystroke: Keystroke): readonly Keystroke[] {
  return earlier.get(keystroke) ?? NONE;
}

export function pressesUpTo(last: Keystroke): readonly Keystroke[] {
  return [...pressesBefore(last), last];
}

export function stepsOf(keystrokes: readonly Keystroke[]): Step[] {
  return keystrokes.map(({ steps }) => steps.at(-1) as Step);
}

/** Marks a key that the sequence passes over, such as the Shift that goes down for a capital. */
export function skip(keystroke: Keystroke): Keystroke {
  skipped.add(keystroke);
  return keystroke;
}

/** A repeat and a key that is skipped neither advance a sequence nor cancel it. */
export function isStep(keystroke: Keystroke): boolean {
  return !keystroke.isRepeat && !skipped.has(keystroke);
}

/** Whether this is the press that is being waited for. */
export function isAnswerToWait(keystroke: Keystroke): boolean {
  return !!wait && wait.last === pressesBefore(keystroke).at(-1);
}
