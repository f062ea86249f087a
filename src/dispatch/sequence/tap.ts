// A modifier that is a step of a sequence counts at its key up: until then it may be the start of a capital or a click.
import { hear, together } from "../../dom/listener.ts";
import { idOfKey } from "../../dom/press-end.ts";
import { windowOf } from "../../dom/tree.ts";
import { MODIFIER_BITS } from "../../keys/modifiers.ts";
import type { Keystroke } from "../keystroke.ts";
import { observers } from "../observers.ts";
import { type HeldKey, listenToPress } from "../press.ts";
import type { Match } from "../resolve.ts";
import { abandon } from "./late.ts";
import { isAnswerToWait, isStep } from "./steps.ts";
import { wait } from "./wait.ts";

/** For each tap, the routers' turns that wait for its key up. */
const putOff = new WeakMap<Keystroke, (() => void)[]>();

/** A script may never send the key up. */
export function isTap({ key }: Match, keystroke: Keystroke): boolean {
  const { event } = keystroke;
  return key.presses.length > 1 && isStep(keystroke) && event.isTrusted && MODIFIER_BITS.has(event.key);
}

export function isPutOff(keystroke: Keystroke): boolean {
  return putOff.has(keystroke);
}

/** Takes a router's turn when the key comes up, unless another key or the pointer is pressed first. */
export function putOffUntilKeyUp(keystroke: Keystroke, { layer, binding }: Match, turn: () => void): void {
  const turns = putOff.get(keystroke) ?? [];
  putOff.set(keystroke, turns);
  // The first router has set up what follows.
  if (turns.push(turn) > 1) return;
  const { event, path, steps, matches } = keystroke;
  const press = keystroke.press as HeldKey;
  const view = windowOf(path[0] as Node);

  function spoil(): void {
    stop();
    abandon([keystroke]);
  }

  function onEnd(sign?: Event): void {
    const isUp = sign?.type === "keyup" && idOfKey(sign as KeyboardEvent) === press.id;
    const isInTime = steps.length === 1 || isAnswerToWait(keystroke);
    if (isUp && isInTime) count();
    else spoil();
  }

  function count(): void {
    stop();
    for (const each of turns) each();
    if (!wait) for (const observer of observers) observer.onLateRun(keystroke);
  }

  // A binding of the modifier alone must get to run while it is held.
  const hasOwnBinding = matches.some(({ outcome, key }) => !outcome && key.presses.length === 1);
  const timer = hasOwnBinding ? setTimeout(spoil, binding.timeout) : undefined;
  const stop = together([
    () => clearTimeout(timer),
    listenToPress(press, { onEnd, layer }, event, path[0]),
    hear(view, "pointerdown", spoil),
    hear(
      view,
      "keydown",
      (keydown: KeyboardEvent) => keydown.isTrusted && !keydown.repeat && idOfKey(keydown) !== press.id && spoil(),
    ),
  ]);
}
