// Each library, used as its documentation says. `attach` takes chords, as { key, held }, and calls
// `ran` with the index of the one that is pressed. All of them prevent and stop the keys that they take.
import { HotkeyManager } from "@tanstack/hotkeys";
import ctrlKeys from "ctrl-keys";
import * as current from "keyfold";
import * as before from "keyfold-before";
import { keydownHandler } from "prosemirror-keymap";
import { tinykeys } from "tinykeys";

export const MODIFIERS = ["Control", "Alt", "Shift", "Meta"];

const spell = ({ key, held }, joiner = "+") => [...held, key === " " ? "Space" : key].join(joiner);
const isLetter = (key) => /^\p{L}$/u.test(key);

function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}

function listen(target, listener) {
  target.addEventListener("keydown", listener);
  return () => target.removeEventListener("keydown", listener);
}

function consuming(ran, index) {
  return (event) => {
    ran(index);
    consume(event);
  };
}

/** The least that a listener can do: read the key and the modifiers, look them up, and consume a hit. */
function bare(target, chords, ran) {
  const byModifiers = Array.from({ length: 16 }, () => new Map());
  chords.forEach(({ key, held }, index) => {
    const bits = held.reduce((sum, name) => sum + 2 ** MODIFIERS.indexOf(name), 0);
    byModifiers[bits].set(isLetter(key) && held.includes("Shift") ? key.toUpperCase() : key, consuming(ran, index));
  });
  return listen(target, (event) => {
    const bits = (event.ctrlKey ? 1 : 0) | (event.altKey ? 2 : 0) | (event.shiftKey ? 4 : 0) | (event.metaKey ? 8 : 0);
    byModifiers[bits].get(event.key)?.(event);
  });
}

/** This source and, with `--before`, that of another commit. */
const VERSIONS = before.bind === current.bind ? { keyfold: current } : { keyfold: current, before };

/** Makes a way to attach for each version. */
export function forEachVersion(make) {
  return Object.fromEntries(Object.entries(VERSIONS).map(([name, version]) => [name, make(version, name)]));
}

function keyfold({ bind, defineKeymap }) {
  return (target, chords, ran) => {
    const keymap = defineKeymap(chords.map((chord, index) => ({ key: spell(chord), command: "run", args: index })));
    return bind(target, keymap, { commands: { run: ran } });
  };
}

function prosemirror(target, chords, ran) {
  const entries = chords.map(({ key, held }, index) => {
    // With Shift, it wants the character that is typed.
    const name = spell({ key: isLetter(key) && held.includes("Shift") ? key.toUpperCase() : key, held }, "-");
    return [name, () => ran(index) ?? true];
  });
  const handle = keydownHandler(Object.fromEntries(entries));
  const view = {};
  return listen(target, (event) => handle(view, event) && consume(event));
}

function ctrlKeysLibrary(target, chords, ran) {
  const handler = ctrlKeys();
  for (const [index, chord] of chords.entries()) {
    handler.add(spell(chord).toLowerCase().replace("control", "ctrl"), consuming(ran, index));
  }
  return listen(target, handler.handle);
}

function tinykeysLibrary(target, chords, ran) {
  // Its documentation makes Shift optional for a symbol, as in `[Shift]+?`.
  const needsShift = ({ key, held }) => /^[^\p{L}\d ]$/u.test(key) && !held.includes("Shift");
  const keyOf = (chord) => (needsShift(chord) ? "[Shift]+" : "") + spell(chord);
  return tinykeys(target, Object.fromEntries(chords.map((chord, index) => [keyOf(chord), consuming(ran, index)])));
}

function tanStack(target, chords, ran) {
  const manager = HotkeyManager.getInstance();
  chords.forEach(({ key, held }, index) => {
    const hotkey = spell({ key: /^[a-z]$/.test(key) ? key.toUpperCase() : key, held });
    manager.register(hotkey, () => ran(index), { target, preventDefault: true, stopPropagation: true });
  });
  return () => HotkeyManager.resetInstance();
}

export const libraries = {
  bare,
  ...forEachVersion(keyfold),
  "prosemirror-keymap": prosemirror,
  "ctrl-keys": ctrlKeysLibrary,
  tinykeys: tinykeysLibrary,
  TanStack: tanStack,
};
