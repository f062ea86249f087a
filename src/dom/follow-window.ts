import { hear, listenersOf, together } from "./listener.ts";
import { isOutOfReach } from "./origin.ts";

type Stop = () => void;

export type Source = HTMLIFrameElement | Window;

/** Gives the source, or nothing once it has gone. */
export type Held = () => Source | undefined;

export function isFrame(source: Source | undefined): source is HTMLIFrameElement {
  return !!source && !isOutOfReach(source) && "contentWindow" in source;
}

/** An `<iframe>` for a window that is in one, because only that outlasts the frame's visit to another origin. */
export function sourceOf(view: Window): Source {
  const frame = isOutOfReach(view)
    ? [...document.querySelectorAll("iframe")].find(({ contentWindow }) => contentWindow === view)
    : view.frameElement;
  return (frame as HTMLIFrameElement | null | undefined) ?? view;
}

/**
 * Calls `start` for each page of this origin that a frame or a window shows, and what `start` returns when that page
 * goes. Returns a function that stops it.
 */
export function followWindow(source: Held, start: (view: Window) => Stop): Stop {
  let shown: { page: Document; listeners: unknown; stop: Stop } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function frameNow(): HTMLIFrameElement | undefined {
    const current = source();
    return isFrame(current) ? current : undefined;
  }

  function leave(): void {
    const left = shown;
    shown = undefined;
    clearTimeout(timer);
    left?.stop();
  }

  function look(): void {
    const frame = frameNow();
    const view = frame ? frame.contentWindow : (source() as Window | undefined);
    const isUsable = !!view && !isOutOfReach(view) && !view.closed;
    if (isUsable && shown?.page === view.document && shown.listeners === listenersOf(view)) return;
    leave();
    if (!isUsable) return;

    // `document.write` drops every listener, and no event tells of that.
    const observer = new MutationObserver(look);
    observer.observe(view.document, { childList: true });
    const stop = together([() => observer.disconnect(), hear(view, "pagehide", onHide), start(view)]);
    shown = { page: view.document, listeners: listenersOf(view), stop };
  }

  /** The next page takes keys long before it has loaded. */
  function onHide(): void {
    leave();
    timer = setTimeout(look);
  }

  frameNow()?.addEventListener("load", look);
  look();
  return () => {
    frameNow()?.removeEventListener("load", look);
    leave();
  };
}
