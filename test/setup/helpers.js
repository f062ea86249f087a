import { KeymapError } from "keyfold";
import { vi } from "vitest";

/** The issues of the KeymapError that `work` throws, or none. Any other error is the test's failure. */
export function issuesOf(work) {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof KeymapError) return error.issues;
    throw error;
  }
}

export function press(target, key, init = {}) {
  const event = new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

export function addElement(tag = "div", parent = document.body) {
  return parent.appendChild(document.createElement(tag));
}

/** A fresh copy of the library, loaded where `navigator.platform` is this. */
export async function keyfoldOn(platform) {
  vi.resetModules();
  vi.stubGlobal("navigator", { platform });
  return import("keyfold");
}

/** A Storage in memory. `items` is the Map behind it. */
export function memoryStorage(initial = {}) {
  const items = new Map(Object.entries(initial));
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => void items.set(key, value) };
}

/** The listeners that are added to these targets from now on, and not removed again. */
export function trackListeners(targets) {
  const live = [];
  for (const target of targets) {
    const { addEventListener, removeEventListener } = target;
    vi.spyOn(target, "addEventListener").mockImplementation((type, listener, options) => {
      live.push({ target, type, listener });
      addEventListener.call(target, type, listener, options);
    });
    vi.spyOn(target, "removeEventListener").mockImplementation((type, listener, options) => {
      live.splice(live.findIndex((each) => each.listener === listener) >>> 0, 1);
      removeEventListener.call(target, type, listener, options);
    });
  }
  return live;
}
