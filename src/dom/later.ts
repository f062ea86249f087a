// Putting work off, without leaving an app's unit test a pending timer.

/** Jest's fake timers count a `queueMicrotask` as a timer, and hold it back. */
export function inMicrotask(work: () => unknown): void {
  Promise.resolve().then(work);
}

/** Runs the work once no event can be on its way any longer. Returns a function that cancels it. */
export function afterThisTask(work: () => void): () => void {
  let isWanted = true;
  // A browser runs microtasks between the listeners of a real key. In a simulated DOM, a script sends every event.
  const timer = isSimulated() ? void inMicrotask(() => isWanted && work()) : setTimeout(work);
  return () => {
    isWanted = false;
    clearTimeout(timer);
  };
}

/** True in jsdom, in happy-dom and on a server, which show nothing. */
export function isSimulated(): boolean {
  return !globalThis.visualViewport;
}
