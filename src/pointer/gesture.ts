// One button, from going down to its click. The policy of the binding that took it covers all of that.
import { endPress, type HeldKey, pressOfKeydown } from "../dispatch/press.ts";
import { afterThisTask, isSimulated } from "../dom/later.ts";
import { hear, listen, together } from "../dom/listener.ts";
import { pathOfEvent, windowOf } from "../dom/tree.ts";
import { BUTTONS } from "../keys/pointer.ts";
import type { Router } from "../registry/layer.ts";
import { BUTTON_BITS } from "./read.ts";

export interface Gesture {
  /** A press that a handler dispatched has none. */
  press?: HeldKey;
  isPrevented?: boolean;
  /** Keeps the rest of it from all that lies beyond this router or, without one, from the whole page. */
  stopAt(router?: Router, isImmediate?: boolean): void;
}

/** The `pointerdown` itself is not prevented, since the browser would then send no `mousedown` to prevent. */
const LATER_EVENTS = ["mousedown", "pointerup", "mouseup", "click", "auxclick", "dblclick", "contextmenu"];

/** Windows opens the menu some time after the button has come up. */
const MENU_MILLISECONDS = 300;

const gestures = new WeakMap<Event, Gesture>();

/** For each later event of a gesture that was stopped, how to stop it at a widget's turn. */
const stoppers = new WeakMap<Event, (router: Router) => void>();

export function gestureOf(down: PointerEvent): Gesture {
  if (!gestures.has(down)) gestures.set(down, startGesture(down));
  return gestures.get(down) as Gesture;
}

/** A router's turn at any event. It does nothing unless that is a later one of a gesture that this router stopped. */
export function stopIfLater(router: Router, event: Event): void {
  stoppers.get(event)?.(router);
}

function startGesture(down: PointerEvent): Gesture {
  const { button } = down;
  const view = windowOf(down.target as Node);
  const press = pressOfKeydown(down as Event as KeyboardEvent, BUTTONS[button] as string, false);
  // With a watch of its own, the press does not end as a key's would, as when a Mac's Command comes up.
  if (press)
    press.watch = {
      keydown: down as Event as KeyboardEvent,
      view,
      listeners: new Set(),
      stop() {},
      stopLookingOut() {},
    };
  let stopped: { router?: Router; isImmediate?: boolean } | undefined;
  let hasEnded = false;

  function end(sign: Event): void {
    if (hasEnded) return;
    hasEnded = true;
    if (button === 2 && !isSimulated()) setTimeout(stopListening, MENU_MILLISECONDS);
    else afterThisTask(stopListening);
    if (press) endPress(press, sign);
  }

  function onPointer(event: PointerEvent): void {
    if (event === down || event.pointerType === "touch") return;
    const isNext = event.type === "pointerdown";
    if (isNext || !(event.buttons & (BUTTON_BITS[button] as number))) end(event);
    if (isNext) stopListening();
  }

  function onLater(event: MouseEvent): void {
    if (event.button !== button && !(event.type === "contextmenu" && button === 2)) return;
    if (gesture.isPrevented) event.preventDefault();
    if (!stopped) return;
    const { router, isImmediate } = stopped;
    const stop = (): void => event[isImmediate ? "stopImmediatePropagation" : "stopPropagation"]();
    stoppers.set(event, (current) => current === router && stop());
    // The button may have come up somewhere else.
    if (!router || !pathOfEvent(event).includes(router.target)) stop();
  }

  const stops = [
    ...["pointerdown", "pointermove", "pointerup", "pointercancel"].map((type) => hear(view, type, onPointer)),
    ...LATER_EVENTS.map((type) => hear(view, type, onLater)),
    ...["blur", "pagehide"].map((type) => listen(view, type, { handle: end })),
  ];
  const stopListening = together(stops);

  const gesture: Gesture = {
    press,
    stopAt(router, isImmediate) {
      stopped = { router, isImmediate };
      if (!router) return;
      const member = { handle: (event: Event) => stopIfLater(router, event), capture: router.capture };
      if (!router.delegated) stops.push(...LATER_EVENTS.map((type) => listen(router.given, type, member)));
    },
  };
  return gesture;
}
