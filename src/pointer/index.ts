// Importing this makes the mouse's buttons and its wheel keys like any other.
import { announceSave } from "../customize/saves.ts";
import { type PointerSupport, providePointerSupport } from "../keys/pointer.ts";
import { watchLayers } from "../registry/changes.ts";
import { allRouters, findRouter } from "../registry/routers.ts";
import { gestureOf, stopIfLater } from "./gesture.ts";
import { addWheelWidget, updateListeners } from "./listeners.ts";
import { readPointer } from "./read.ts";
import { onPointer } from "./turn.ts";

declare module "../keys/handler-event.ts" {
  interface HandlerEvents {
    pointer: MouseEvent;
  }
}

// Written inside the call, it loses `addWheelWidget` to webpack 5.114's minifier.
const support: PointerSupport = {
  read: readPointer,
  addWheelWidget,
  buttonProps: "onPointerDown onPointerMove onMouseDown onPointerUp onMouseUp onClick onAuxClick onContextMenu".split(
    " ",
  ),
  onRelease(event, onEnd) {
    const listeners = gestureOf(event as PointerEvent).press?.watch?.listeners;
    if (listeners) listeners.add({ onEnd });
    else onEnd();
  },
  swallow(event) {
    event.stopImmediatePropagation();
    if (event.type === "wheel") return event.preventDefault();
    const gesture = gestureOf(event as PointerEvent);
    gesture.isPrevented = true;
    gesture.stopAt(undefined, true);
  },
  takeTurn(element, capture, event) {
    const router = findRouter(element, capture, true);
    if (!router) return;
    stopIfLater(router, event);
    // One that captures takes the wheel by its own listener.
    if (!capture || event.type !== "wheel") onPointer(router, event, true);
  },
};

providePointerSupport(support);

watchLayers(({ router }) => updateListeners(router));
// The import may come late. What is bound already, and a person's saved buttons, then start to work.
for (const router of allRouters()) updateListeners(router);
announceSave();
