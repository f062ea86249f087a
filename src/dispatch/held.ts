// The repeats of a press that a binding took must be judged, whatever they then spell and wherever they go.
import { idOfKey } from "../dom/press-end.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import type { Keystroke } from "./keystroke.ts";
import { type HeldKey, handling, hasListener, listenToPress, MOVES, pressOfKey } from "./press.ts";

/** The key of the press that a binding took last. */
let takenId: string | undefined;

/** A script's key is not listened to, because its key up may never come. */
export function followRepeats(
  press: HeldKey,
  keystroke: Keystroke,
  onRepeat: (repeat: KeyboardEvent, first: Keystroke) => void,
): void {
  const { event, path } = keystroke;
  takenId = press.id;
  if (!event.isTrusted || press.isUp || hasListener(press, (listener) => listener.onRepeat)) return;
  listenToPress(press, { onRepeat: (repeat) => onRepeat(repeat, keystroke) }, event, path[0]);
}

/** Whether a keydown that no binding starts with is a repeat of the press that a binding took last. */
export function isTakenRepeat(keydown: KeyboardEvent): boolean {
  if (takenId === undefined) return false;
  if (keydown.repeat) return idOfKey(keydown) === takenId && !movesInOtherWindow(keydown, takenId);
  if (!handling.length && !MODIFIER_BITS.has(keydown.key)) takenId = undefined;
  return false;
}

function movesInOtherWindow({ isTrusted, view }: KeyboardEvent, id: string): boolean {
  return isTrusted && MOVES.test(id) && pressOfKey(id)?.watch?.view !== view;
}
