// This page and the windows that are connected to it, as one app.
import { listen, type Member } from "./listener.ts";
import { focusedIn } from "./tree.ts";

type Stop = () => void;

/** One party's listener, on each window. */
interface Listening {
  join(view: Window): Stop;
  stops: Map<Window, Stop>;
}

const connected = new Set<Window>();
const everywhere = new Set<Listening>();

/** Listens on this window and on every connected one, now or later. Returns a function that stops it. */
export function listenEverywhere<Heard extends Event>(type: string, member: Member<Heard>): Stop {
  const join = (view: Window): Stop => listen(view, type, member);
  const listening = { join, stops: new Map([window, ...connected].map((view) => [view, join(view)])) };
  everywhere.add(listening);
  return () => {
    everywhere.delete(listening);
    for (const stop of listening.stops.values()) stop();
  };
}

/** Returns a function that undoes it. */
export function addWindow(view: Window): Stop {
  connected.add(view);
  for (const { join, stops } of everywhere) stops.set(view, join(view));
  return () => {
    connected.delete(view);
    for (const { stops } of everywhere) {
      stops.get(view)?.();
      stops.delete(view);
    }
  };
}

/** The element that would get a key now, in whichever connected window it is. */
export function focusedElement(): Element {
  const views = [...connected];
  const inUse =
    views.find((view) => view === (window.event as UIEvent | undefined)?.view) ??
    (document.hasFocus() ? undefined : views.find((view) => view.document.hasFocus()));
  return focusedFrom((inUse ?? window).document);
}

/** The same, starting from this document. */
export function focusedFrom(page: Document): Element {
  const element = focusedIn(page);
  const inner = (element as HTMLIFrameElement).contentDocument;
  const focus = inner?.documentElement && focusedFrom(inner);
  return focus && connected.has(focus.ownerDocument.defaultView as Window) ? focus : element;
}
