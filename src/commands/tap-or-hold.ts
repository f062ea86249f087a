import type { Keystroke } from "../dispatch/keystroke.ts";
import { observe } from "../dispatch/observers.ts";
import { listenToPress } from "../dispatch/press.ts";
import type { Match } from "../dispatch/resolve.ts";
import { attempt } from "../dom/attempt.ts";
import type { HandlerEvent } from "../keys/handler-event.ts";
import { handlerOf } from "../registry/handlers.ts";
import { PASS } from "../registry/pass.ts";

interface Parts<Arguments extends unknown[]> {
  /** Runs at once, for a tap and for a hold. It may return `PASS`. */
  down?(...args: Arguments): unknown;
  /** Runs when the key comes up, if that is before `after`. */
  tap?(...args: Arguments): unknown;
  /** Runs at `after`. If it returns a function, that runs when the press ends. */
  hold?(...args: Arguments): unknown;
  /** In milliseconds. Default: 300. */
  after?: number;
}

/**
 * A handler for a key or a button that does one thing when it is tapped, and another while it is held.
 *
 * @example
 * const play = tapOrHold({ tap: togglePlay, hold: () => (setSpeed(2), () => setSpeed(1)) });
 */
export function tapOrHold<Arguments extends unknown[] = [args: unknown, event: HandlerEvent]>(
  parts: Parts<Arguments>,
): (...args: Arguments) => unknown {
  function handler(...args: Arguments): unknown {
    const event = args.at(-1) as KeyboardEvent | undefined;
    if (event?.repeat) return undefined;
    if (parts.down?.(...args) === PASS) return PASS;
    // `runCommand` hands it a blank event.
    if (!event?.eventPhase && !event?.key) return parts.tap?.(...args);

    // A handler is not told of its press, but an observer is, as soon as the handler returns.
    function onTaken(keystroke: Keystroke): void {
      if (keystroke.event !== event) return;
      stopObserving();
      const taken = keystroke.matches.filter(({ outcome, isPrefix }) => outcome === "taken" && !isPrefix);
      follow(
        keystroke,
        taken.find(({ layer }) => layer.router === keystroke.reached.at(-1)) ?? (taken[0] as Match),
        parts,
        args,
      );
    }
    const stopObserving = observe({ onTurn: onTaken, onLateRun: onTaken, onJudged() {}, onWaitEnd() {} });
    return undefined;
  }
  return Object.assign(handler, { parts });
}

function follow<Arguments extends unknown[]>(
  { press, event, path }: Keystroke,
  { layer, binding }: Match,
  first: Parts<Arguments>,
  args: Arguments,
): void {
  // In a hook, each render makes the handler anew.
  const run = (name: "tap" | "hold"): unknown =>
    attempt(() =>
      ((handlerOf(layer.options.commands, binding.command ?? "")?.parts ?? first) as Parts<Arguments>)[name]?.(...args),
    );
  // The wheel has no press, and a key that waited for a sequence may be up already.
  if (!press || press.isUp) return void run("tap");
  if (!layer.bound) return;

  let hold: { end?: unknown } | undefined;
  const timer = setTimeout(() => {
    // The hold may itself end the press, by unbinding or by moving the focus away.
    hold = {};
    hold.end = run("hold");
    if (press.isUp || !layer.bound) onEnd();
  }, first.after ?? 300);

  function onEnd(sign?: Event): void {
    clearTimeout(timer);
    if (typeof hold?.end === "function") attempt(hold.end as () => void);
    // A button that comes up while another is down does so by a `pointermove` that names it.
    else if (
      !hold &&
      /up$|move/.test(`${sign?.type}`) &&
      (sign as MouseEvent).button === (event as Event as MouseEvent).button
    )
      run("tap");
  }
  listenToPress(press, { onEnd, layer, release: "(hold)" }, event, path[0]);
}
