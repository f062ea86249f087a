// Tests that make a JSDOM of their own, and set few globals or none.
import { JSDOM } from "jsdom";
import { bindKeys } from "keyfold";
import { expect, test, vi } from "vitest";

function keyDown(window, key, target = window.document.body) {
  target.dispatchEvent(new window.KeyboardEvent("keydown", { key, bubbles: true }));
}

function newGlobalWindow(markup) {
  const { window } = new JSDOM(markup);
  vi.stubGlobal("window", window);
  vi.stubGlobal("document", window.document);
  return window;
}

test.each([
  ["window", (window) => window],
  ["document", (window) => window.document],
  ["body", (window) => window.document.body],
])("with no globals, its %s can be bound", (_, targetIn) => {
  const { window } = new JSDOM();
  const next = vi.fn();
  bindKeys(targetIn(window), { j: next });
  keyDown(window, "j");
  expect(next).toHaveBeenCalledOnce();
});

test("with only `window` and `document` set, Escape on an open trigger runs", () => {
  const window = newGlobalWindow("<button aria-haspopup=menu aria-expanded=true>");
  const close = vi.fn();
  bindKeys(window, { Escape: close });
  keyDown(window, "Escape", window.document.querySelector("button"));
  expect(close).toHaveBeenCalledOnce();
});

test("each test may have a new one and never unbind, also after fake timers", () => {
  const next = vi.fn();
  for (const useTimers of [vi.useFakeTimers, vi.useRealTimers]) {
    useTimers();
    const window = newGlobalWindow();
    bindKeys(window.document.body, { j: next });
    keyDown(window, "j");
  }
  expect(next).toHaveBeenCalledTimes(2);
});

test("it may be torn down straight after a handler has bound a keymap", () => {
  vi.useFakeTimers();
  const window = newGlobalWindow();
  bindKeys(window, { j: () => bindKeys(window, { k() {} }) });
  keyDown(window, "j");
  window.close();
  vi.unstubAllGlobals();
  expect(() => vi.runAllTimers()).not.toThrow();
  vi.useRealTimers();
});
