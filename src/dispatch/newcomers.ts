// A keymap that is bound during a keydown starts with the next one, whoever's listener bound it.
import type { Keystroke } from "./keystroke.ts";
import type { Layer } from "./layer.ts";

const boundDuring = new WeakMap<Event, Layer[]>();

/** When layers were bound at a moment that `window.event` could not vouch for. */
const unsure = new WeakMap<Layer, { time: number; inEvent: boolean }>();

export function noteNewcomer(layer: Layer): void {
  const event = globalThis.window?.event;
  if (event?.type === "keydown") boundDuring.set(event, [...(boundDuring.get(event) ?? []), layer]);
  // It is unset in a shadow tree, and an event that a listener sets off hides the keydown behind it.
  if (!event?.isTrusted || /focus|blur|submit/.test(event.type)) {
    unsure.set(layer, { time: performance.now(), inEvent: !!event });
  }
}

export function newcomersTo(keystroke: Keystroke): (layer: Layer) => boolean {
  const { event, path } = keystroke;
  const known = boundDuring.get(event);
  // The event object may be dispatched again.
  boundDuring.delete(event);

  // The clock is the last resort, because a key that is pressed while the page is busy is older than its keymap too.
  function isYoungerThanKey(layer: Layer): boolean {
    const bound = event.isTrusted && event.view === window && unsure.get(layer);
    if (!bound || bound.time < event.timeStamp) return false;
    return bound.inEvent || (path[0] as Node).getRootNode() !== document;
  }
  return (layer) => layer.serial > keystroke.serial || known?.includes(layer) || isYoungerThanKey(layer);
}
