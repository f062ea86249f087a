// What a program has at hand in the page.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** What has happened, in order. A program's `seen` says what this must come to. */
export const seen = [];

/** Where a program leaves what its steps need, such as a state's setter. */
export const app = {};

/** A handler that notes that it ran. */
export const note = (text) => () => void seen.push(text);

export const $ = (selector) => document.querySelector(selector);

export function mount(element) {
  flushSync(() => createRoot($("#root")).render(element));
}

/** Keeps the page from answering. */
export function busy(milliseconds) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end);
}
