import { followWindow, type Held, type Source, sourceOf } from "../dom/follow-window.ts";
import { untilAborted } from "../dom/listener.ts";
import { isOutOfReach } from "../dom/origin.ts";
import { hold } from "./hold.ts";
import { relayKeys } from "./relay.ts";

interface Connection {
  users: number;
  stop: () => void;
}

const connections = new WeakMap<Source, Connection>();

/**
 * Lets the keys that are pressed in a frame, a popup or a Picture-in-Picture window go on to this page's keymaps.
 * Returns a function that disconnects it.
 *
 * @example
 * connectWindow(document.querySelector("iframe"));
 */
export function connectWindow(
  source: HTMLIFrameElement | Window | null,
  { signal }: { signal?: AbortSignal } = {},
): () => void {
  if (source === null || source === globalThis.window) return () => {};
  return connect(hold(checked(source)), signal);
}

/** In a function of its own, so that no closure holds the source. */
function connect(source: Held, signal?: AbortSignal): () => void {
  return untilAborted(signal, () => {
    const connection = connectionTo(source());
    if (!connection.users++) connection.stop = followWindow(source, relayKeys);
    return () => {
      if (!--connection.users) connection.stop();
    };
  });
}

/** A window that has closed already gets one that nobody shares. */
function connectionTo(source: Source | undefined): Connection {
  const connection = (source && connections.get(source)) ?? { users: 0, stop() {} };
  if (source) connections.set(source, connection);
  return connection;
}

function checked(source: Source): Source {
  const view = source as Window | undefined;
  if (view && (isOutOfReach(view) || view.window === view || view.closed === true)) return sourceOf(view);
  const { localName, nodeName } = (source ?? {}) as Element;
  if (localName === "iframe") return source;
  const what = localName ? `a <${localName}>` : (nodeName?.replace("#", "a ") ?? typeof source);
  throw new TypeError(`keyfold: connectWindow takes an <iframe> or a window, got ${what}`);
}
