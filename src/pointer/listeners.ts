// A target listens to the buttons, and to the wheel, only while it has such a key. The wheel's listener slows scrolling.
import { afterThisTask, inMicrotask } from "../dom/later.ts";
import { listen, together } from "../dom/listener.ts";
import { restOfPathFrom } from "../dom/tree.ts";
import { listenEverywhere } from "../dom/windows.ts";
import { keysOn } from "../keymap/keymap.ts";
import { PLATFORM } from "../keys/platform.ts";
import { BUTTONS, WHEELS } from "../keys/pointer.ts";
import type { Router } from "../registry/layer.ts";
import { noteArrivals } from "../registry/newcomers.ts";
import { routersInTurn } from "../registry/routers.ts";
import { BUTTON_EVENTS } from "./read.ts";
import { onPointer, wantsPrevented } from "./turn.ts";

type Stop = () => void;

const KINDS = [
  { names: BUTTONS, types: BUTTON_EVENTS, stops: new WeakMap<Router, Stop>() },
  { names: WHEELS, types: ["wheel"], stops: new WeakMap<Router, Stop>() },
];

const wheelWidgets = new WeakSet<EventTarget>();

export function addWheelWidget(element: Element): void {
  wheelWidgets.add(element);
}

/** For each type of event, how many routers want it, and how to stop relaying it from connected windows. */
const relays: Record<string, { users: number; stop?: Stop }> = {};

/** Call it whenever a router's keys may have changed. */
export function updateListeners(router: Router): void {
  for (const { names, types, stops } of KINDS) {
    if (hasAnyOf(names, router)) {
      if (!stops.has(router))
        stops.set(router, together(types.flatMap((type) => [listenAt(router, type), relay(type)])));
      // A keymap that is bound while an event is on its way starts with the next.
      if (globalThis.window) afterThisTask(together(types.map(noteArrivals)));
    } else if (stops.has(router)) {
      const stopIfUnused = (): void => {
        if (hasAnyOf(names, router)) return;
        stops.get(router)?.();
        stops.delete(router);
      };
      // A listener that is removed and added again misses the event that is at its target.
      if (globalThis.window?.event) inMicrotask(stopIfUnused);
      else stopIfUnused();
    }
  }
}

function hasAnyOf(names: readonly string[], { layers }: Router): boolean {
  return [...layers].some(({ keymap }) =>
    keymap.bindings.some((binding) =>
      keysOn(binding, PLATFORM).some(({ presses }) => names.includes(`${presses[0]?.key}`)),
    ),
  );
}

function listenAt(router: Router, type: string): Stop {
  const { given, capture, delegated } = router;
  if (delegated && type !== "wheel") return () => {};
  const handle = (event: Event): unknown =>
    delegated && !capture && wheelWidgets.has(given) ? preventAfterTurn(event) : onPointer(router, event);
  return listen(given, type, { handle, capture });
}

/** React takes the wheel in a passive listener at its root. One that is added now comes after it, and is not passive. */
function preventAfterTurn(event: Event): void {
  const handle = (): void => void (wantsPrevented(event) && event.preventDefault());
  afterThisTask(together(event.composedPath().map((node) => listen(node, "wheel", { handle }))));
}

/** Gives the keymaps beyond each connected window their turns. */
function relay(type: string): Stop {
  const state = (relays[type] ??= { users: 0 });
  function giveTurns(event: Event, capture: boolean): void {
    for (const router of routersInTurn(restOfPathFrom(event.currentTarget as Window))) {
      if (router.capture === capture && !event.cancelBubble) onPointer(router, event);
    }
  }
  const join = (capture: boolean): Stop =>
    listenEverywhere(type, { handle: (event: Event) => giveTurns(event, capture), capture }, []);
  if (!state.users++) state.stop = together([true, false].map(join));
  return () => void (--state.users || state.stop?.());
}
