// Tells when the page has nothing left to do. It must be loaded before anything that keeps `setTimeout`.

/** A sequence waits for a second. A longer timer is no part of a key press. */
const LONGEST = 1500;

const pending = new Set();
const { setTimeout: start, clearTimeout: clear } = globalThis;

globalThis.setTimeout = (callback, delay = 0, ...args) => {
  const timer = start(() => {
    pending.delete(timer);
    callback(...args);
  }, delay);
  if (delay <= LONGEST) pending.add(timer);
  return timer;
};

globalThis.clearTimeout = (timer) => {
  pending.delete(timer);
  clear(timer);
};

/** Resolves once no timer is left, or after the longest of them if the app keeps setting more. */
export async function settled() {
  const deadline = performance.now() + LONGEST;
  do await new Promise((resolve) => start(resolve, 20));
  while (pending.size && performance.now() < deadline);
}
