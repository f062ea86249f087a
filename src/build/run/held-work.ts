// A keymap imports the app's own modules, which may start a timer, a request or a channel as they load:
//
//   if (!import.meta.env.SSR) setInterval(poll, 1000);
//
// In a build that work must not happen, and must not keep the build from ending. So it is held back, unless the keymap
// turns out to wait for something, and it is dropped once the keymap has loaded.
import { promisify } from "node:util";
import { LoadError } from "./load-error.ts";

export interface HeldWork {
  /** Stand-ins for Node's globals. */
  globals: object;
  /** Marks a wait as keyfold's own, such as the one for a resolver. */
  whileLoading<Result>(work: Promise<Result>): Promise<Result>;
  /** Waits for the keymap's module, and then drops all that it has started. */
  until<Result>(run: Promise<Result>, file: string): Promise<Result>;
}

const CHECK_MILLISECONDS = 20;
const PATIENCE_SECONDS = 15;

/** It has the methods of a channel, a socket and an event source, and connects to nothing. */
class Unconnected extends EventTarget {
  close(): void {}
  postMessage(): void {}
  send(): void {}
  start(): void {}
  ref(): void {}
  unref(): void {}
}

export function holdWork(): HeldWork {
  const timers: NodeJS.Timeout[] = [];
  const requests = new AbortController();
  const held = new Set<() => void>();
  let loading = 0;
  let hasEnded = false;

  const heldTimer =
    (start: (callback: () => void, delay?: number) => NodeJS.Timeout) =>
    (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): NodeJS.Timeout => {
      const call = (): void => callback(...args);
      const timer = start(() => held.add(call), delay);
      timers.push(timer);
      return hasEnded ? timer.close() : timer;
    };

  const heldTimeout = heldTimer(setTimeout);
  const sleep = (delay: number, value: unknown): Promise<unknown> =>
    new Promise((resolve) => heldTimeout(resolve, delay, value));

  function heldFetch(resource: string, options?: RequestInit): Promise<Response> {
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => void (hasEnded || reject(error));
      held.add(() => fetch(resource, { signal: requests.signal, ...options }).then(resolve, fail));
    });
  }

  async function until<Result>(run: Promise<Result>, file: string): Promise<Result> {
    // A module runs by microtasks. If a timer finds it unfinished while nothing loads, it waits for something of its own.
    const failure = new Promise<never>((_, reject) => {
      let waited = 0;
      function check(): void {
        if (loading) return;
        if ((waited += CHECK_MILLISECONDS) > PATIENCE_SECONDS * 1000)
          reject(new LoadError(`a top-level await was still waiting after ${PATIENCE_SECONDS} seconds`, file));
        for (const work of [...held]) {
          held.delete(work);
          Promise.resolve().then(work).catch(reject);
        }
      }
      timers.push(setInterval(check, CHECK_MILLISECONDS));
    });
    try {
      return await Promise.race([run, failure]);
    } finally {
      hasEnded = true;
      for (const timer of timers) timer.close();
      requests.abort();
    }
  }

  return {
    globals: {
      setTimeout: Object.assign(heldTimeout, { [promisify.custom]: sleep }),
      setInterval: heldTimer(setInterval),
      fetch: heldFetch,
      BroadcastChannel: Unconnected,
      ...("WebSocket" in globalThis && { WebSocket: Unconnected }),
      ...("EventSource" in globalThis && { EventSource: Unconnected }),
      MessageChannel: class {
        port1 = new Unconnected();
        port2 = new Unconnected();
      },
    },
    whileLoading(work) {
      loading++;
      return work.finally(() => loading--);
    },
    until,
  };
}
