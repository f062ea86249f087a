// This page and the windows that are connected to it, as one app.
import { listen, type Member } from "./listener.ts";
import { focusedIn } from "./tree.ts";

type Stop = () => void;

/** One party's listener, on each window. */
interface Listening {
  join(view: Window): Stop;
  stops: Map<Window, Stop>;
}

export interface FocusFinder {
  pageInUse(): Document;
  focusedFrom(page: Document): Element;
}

const views = new Set<Window>();
export const connected: ReadonlySet<Window> = views;
const everywhere = new Set<Listening>();

/** It comes with the first window, so that an app with no other windows does not carry the code. */
let finder: FocusFinder | undefined;

/** Listens on this window and on every connected one, now or later. Returns a function that stops it. */
export function listenEverywhere<Heard extends Event>(
  type: string,
  member: Member<Heard>,
  own: Window[] = [window],
): Stop {
  const join = (view: Window): Stop => listen(view, type, member);
  const listening = { join, stops: new Map([...own, ...connected].map((view) => [view, join(view)])) };
  everywhere.add(listening);
  return () => {
    everywhere.delete(listening);
    for (const stop of listening.stops.values()) stop();
  };
}

/** Returns a function that undoes it. */
export function addWindow(view: Window, findsFocus: FocusFinder): Stop {
  finder = findsFocus;
  views.add(view);
  for (const { join, stops } of everywhere) stops.set(view, join(view));
  return () => {
    views.delete(view);
    for (const { stops } of everywhere) {
      stops.get(view)?.();
      stops.delete(view);
    }
  };
}

/** The element that would get a key now, in whichever connected window it is. */
export function focusedElement(): Element {
  return focusedFrom(finder?.pageInUse() ?? document);
}

/** The same, starting from this document. */
export function focusedFrom(page: Document): Element {
  return finder?.focusedFrom(page) ?? focusedIn(page);
}
