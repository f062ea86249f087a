// The blank page: every export as a global, under a Content-Security-Policy without unsafe-eval.
import * as core from "keyfold";
import * as customize from "keyfold/customize";
import "keyfold/elements/define";
import "keyfold/elements/inspector";
import * as events from "keyfold/events";

Object.assign(window, core, customize, events, {
  seen: [],
  /** A handler that notes that it ran. */
  note: (text) => () => void window.seen.push(text),
  loadPointer: () => import("keyfold/pointer").then(() => {}),
  $: (selector) => document.querySelector(selector),
});
