import { keysFor } from "../../commands/keys-for.ts";
import { announceSave } from "../../customize/saves.ts";
import { commandOf } from "../../dispatch/resolve.ts";
import { focusedElement } from "../../dom/windows.ts";
import { PLATFORM, pretendPlatform } from "../../keys/platform.ts";
import { isPointerPress } from "../../keys/pointer.ts";
import { noteChange } from "../../registry/changes.ts";
import { allRouters } from "../../registry/routers.ts";
import type { Layout } from "../keyboard/layout.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import type { Driver, Outcome } from "../keys.ts";
import { pretendKeyboard } from "../navigator.ts";
import { watchRuns } from "../runs.ts";
import { afterKeydown, afterKeyup } from "./defaults.ts";
import { dispatchKey } from "./events.ts";
import { followPointer, playMouse } from "./mouse.ts";

const MICROTASK_TICKS = 50;

/** Puts the page on this keyboard, with all that is already bound. */
export function plugIn(layout: Layout): void {
  pretendKeyboard(layout);
  if (layout.platform === PLATFORM) return;
  pretendPlatform(layout.platform);
  // A user keymap looks again when it hears of a save.
  announceSave();
  for (const { layers } of allRouters()) for (const layer of [...layers]) noteChange(layer);
}

export function driverFor(layout: Layout): Driver {
  followPointer();
  /** Where each key went down, unless that was prevented. */
  const pressedOn = new Map<string, Element>();

  function play(stroke: Stroke): boolean {
    if (isPointerPress(stroke)) return playMouse(stroke);
    const target = focusedElement();
    const isAllowed = !stroke.isLost && dispatchKey(target, stroke);
    if (stroke.type === "keyup") {
      if (isAllowed && pressedOn.get(stroke.code) === target) afterKeyup(target, stroke);
      pressedOn.delete(stroke.code);
    } else if (isAllowed) {
      pressedOn.set(stroke.code, target);
      afterKeydown(focusedElement(), stroke);
    }
    return isAllowed;
  }

  /** It does not wait between the strokes, so that a chord is whole inside one `act`. */
  async function send(strokes: readonly Stroke[]): Promise<Outcome> {
    plugIn(layout);
    const outcome = { ran: [] as string[], prevented: false };
    const stop = watchRuns((match) => outcome.ran.push(...[commandOf(match) || []].flat()));
    try {
      for (const stroke of strokes) {
        const isAllowed = play(stroke);
        if (stroke.type === "keydown") outcome.prevented = !isAllowed;
      }
    } finally {
      stop();
    }
    // A browser runs its microtasks before the next key. No timer can wait for those, since a test may have faked them all.
    for (let tick = 0; tick < MICROTASK_TICKS; tick++) await undefined;
    return outcome;
  }

  return {
    send,
    keysFor(command) {
      plugIn(layout);
      return keysFor(command);
    },
  };
}
