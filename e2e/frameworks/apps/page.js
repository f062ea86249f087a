// What every framework's app shares. Each app renders a tree of parts, which a test hands to `show`.
//
// A part has an `id`, a `kind` and maybe `children`:
//   keys     calls the hook for keys, with `keys` and `options`
//   keymap   calls the hook for a keymap, with `keymap` and `options`
//   widget   is an element with `keys` or a `keymap`, and `options`, in the way that the manual gives for its framework
//   box      is an element with the framework's own handler, `onKeyDown`
//   fields   has two buttons, and `keys` on a ref to the one that `slot` names, if any
//   labels   shows the shortcut of `command` with `options`, the commands, and whether Alt is held
//   counter  keeps a count in the framework's own state, which `j` raises while it is under 2
import * as core from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { lazyUserKeymap } from "keyfold/customize/lazy";

const part =
  (kind, field) =>
  (id, value, options = {}, children = []) => ({ kind, id, [field]: value, options, children });

function storageWith(text = null) {
  return { getItem: () => text, setItem: (_, saved) => (text = saved) };
}

Object.assign(window, core, {
  createUserKeymap,
  lazyUserKeymap,
  storageWith,
  loadPointer: () => import("keyfold/pointer"),
  seen: [],
  note: (text) => () => void window.seen.push(text),
  $: (selector) => document.querySelector(selector),
  keys: part("keys", "keys"),
  keymap: part("keymap", "keymap"),
  widget: part("widget", "keys"),
  keymapWidget: part("widget", "keymap"),
  labels: part("labels", "command"),
  box: (id, onKeyDown = () => {}, children = []) => ({ kind: "box", id, onKeyDown, children }),
  fields: (id, keys, slot) => ({ kind: "fields", id, keys, slot, children: [] }),
  counter: (id) => ({ kind: "counter", id, children: [] }),
});

/** Takes the app's way to set its parts, and to unmount. */
export function expose(setParts, unmount) {
  const settled = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.show = async (...parts) => {
    await setParts(parts);
    await settled();
  };
  window.unmount = async () => {
    unmount();
    await settled();
  };
}

export const describeCommands = (commands) => commands.map(({ command, enabled }) => `${command}:${enabled}`).join();
