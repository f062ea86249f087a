// A modifier that is a step of a sequence counts at its key up: until then it may be the start of a capital or a click.
import { hear, together } from "../dom/listener.ts";
import { idOfKey } from "../dom/press-end.ts";
import { windowOf } from "../dom/tree.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import type { Keystroke } from "./keystroke.ts";
import { observers } from "./observers.ts";
import { type KeyPress, owe } from "./press.ts";
import type { Match } from "./resolve.ts";
import { abandon, currentWait } from "./sequence.ts";

/** A script may never send the key up. */
export function isTap({ key }: Match, { event, aside }: Keystroke): boolean {
  return key.presses.length > 1 && !aside && event.isTrusted && MODIFIER_BITS.has(event.key);
}

/** Takes a router's turn when the key comes up, unless another key or the pointer is pressed first. */
export function putOffUntilKeyUp(keystroke: Keystroke, { layer, binding }: Match, turn: () => void): void {
  const turns = (keystroke.putOff ??= []);
  if (turns.push(turn) > 1) return;
  const { event, path, keyId, earlier, matches } = keystroke;
  const view = windowOf(path[0] as Node);

  function spoil(): void {
    stop();
    abandon([keystroke]);
  }

  function pay(sign?: Event): void {
    const isUp = sign?.type === "keyup" && idOfKey(sign as KeyboardEvent) === keyId;
    const isInTime = !earlier.length || currentWait()?.last === earlier.at(-1);
    if (isUp && isInTime) count();
    else spoil();
  }

  function count(): void {
    stop();
    for (const each of turns) each();
    if (!currentWait()) for (const observer of observers) observer.onLateRun(keystroke);
  }

  // A binding of the modifier alone must get to run while it is held.
  const hasOwnBinding = matches.some(({ outcome, key }) => !outcome && key.presses.length === 1);
  const timer = hasOwnBinding ? setTimeout(spoil, binding.timeout) : undefined;
  const stop = together([
    () => clearTimeout(timer),
    owe(keystroke.press as KeyPress, { pay, layer }, event, path[0]),
    hear(view, "pointerdown", spoil),
    hear(
      view,
      "keydown",
      (keydown: KeyboardEvent) => keydown.isTrusted && !keydown.repeat && idOfKey(keydown) !== keyId && spoil(),
    ),
  ]);
}
