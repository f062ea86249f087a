// Starting a wait, and all that can end one without a key.
import { hear, listen, together } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";
import { keysStartingWith } from "../../registry/key-index.ts";
import { routersOn } from "../../registry/routers.ts";
import type { Keystroke } from "../keystroke.ts";
import { listenToPress } from "../press.ts";
import type { Match } from "../resolve.ts";
import { abandon } from "./late.ts";
import { pressesUpTo } from "./steps.ts";
import { cancelSequence, setWait, stopWaiting, wait } from "./wait.ts";

/** Waits for the press after this one. */
export function waitForNext(last: Keystroke, ownAwaited: readonly Match[], isTap: boolean): void {
  // A handler has dispatched a keydown, which began another sequence.
  if (wait && wait.last !== last) giveUp();
  // An inner element may be waiting on this same press.
  const awaited = [...(wait?.awaited ?? []), ...ownAwaited];
  stopWaiting();

  const focus = last.path[0] as Node;
  const view = windowOf(focus);
  const timeout = awaited.reduce((longest, { binding }) => Math.max(longest, binding.timeout), 0);
  const timer = setTimeout(giveUp, timeout);
  const stop = together([
    () => clearTimeout(timer),
    ...["focus", "blur", "pagehide"].map((type) => hear(view, type, cancelSequence)),
    // A move inside a shadow root does not show outside it.
    listen(focus, "blur", { handle: cancelSequence }),
    // Two taps of a modifier with a click between them are no double tap.
    ...(isTap ? [hear(view, "pointerdown", giveUp)] : []),
    // A binding that runs late must know whether its key is still down.
    ...pressesUpTo(last).flatMap(({ press, event }) =>
      press && !press.isUp ? listenToPress(press, {}, event, focus) : [],
    ),
  ]);
  setWait({ last, awaited, since: performance.now(), stop });
}

/** Ends the wait, and lets its presses run their own bindings. */
function giveUp(): void {
  const last = stopWaiting();
  if (last) abandon(pressesUpTo(last));
}

/** Cancels the sequence if nothing that is still bound starts with one of its presses. */
export function cancelIfUnbound(): void {
  const isBound = ({ path, readings }: Keystroke): boolean =>
    routersOn(path).some((router) => keysStartingWith(router, readings).length);
  if (wait && !pressesUpTo(wait.last).some(isBound)) cancelSequence();
}
