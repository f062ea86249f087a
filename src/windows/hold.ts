import { type Held, isFrame, type Source } from "../dom/follow-window.ts";

/** Gives the source for as long as it is in use, and keeps nothing alive after that. */
export function hold(source: Source): Held {
  return isFrame(source) ? holdWeakly(new WeakRef(source)) : holdUntilClosed(source);
}

function holdWeakly(reference: WeakRef<Source>): Held {
  return () => reference.deref();
}

/** Firefox empties a WeakRef to a window when that loads another page. */
function holdUntilClosed(view: Window | undefined): Held {
  return () => (view = view?.closed ? undefined : view);
}
