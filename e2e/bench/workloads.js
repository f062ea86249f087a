// A workload has a target to bind on, an element that has focus, the chords to bind, and the keystrokes to
// send. Each keystroke is an event's init, with the index of the chord that it must run, if any.
import { bind, listBindings, parseKeymap } from "keyfold";
import { forEachVersion, libraries, MODIFIERS } from "./libraries.js";

const NAMED =
  "Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight";
const KEYS = [
  ..."abcdefghijklmnopqrstuvwxyz ",
  ...NAMED.split(" "),
  ...Array.from({ length: 23 }, (_, n) => `F${n + 1}`),
];
const PUNCTUATION = { " ": ["Space", 32], ",": ["Comma", 188], ".": ["Period", 190] };

/** Every key with every set of modifiers, in a scrambled order. The plain letters a to x are left for typing. */
export const CHORDS = Array.from({ length: 1024 }, (_, index) => (index * 389 + 77) % 1024)
  .map((number) => ({ key: KEYS[number % 64], held: MODIFIERS.filter((_, bit) => (number >> 6) & (1 << bit)) }))
  .filter(({ key, held }) => held.length || !/^[a-x]$/.test(key));

function eventFor({ key, held = [] }) {
  const [ctrlKey, altKey, shiftKey, metaKey] = MODIFIERS.map((name) => held.includes(name));
  const capital = key.toUpperCase();
  const isCharacter = key.length === 1;
  const [code, keyCode] =
    PUNCTUATION[key] ?? (isCharacter ? [(key > "9" ? "Key" : "Digit") + capital, capital.charCodeAt(0)] : [key, 0]);
  const typed = shiftKey && isCharacter ? capital : key;
  return {
    key: typed,
    code,
    keyCode,
    ctrlKey,
    altKey,
    shiftKey,
    metaKey,
    bubbles: true,
    cancelable: true,
    composed: true,
  };
}

const MISSES = [..."thequickbrownfox,42."].map((key) => ({ key })).concat({ key: "7", held: ["Meta"] });

/** Three misses to each hit, with the hits spread over all the chords. */
function threeToOne(chords) {
  return Array.from({ length: 200 }, (_, step) => {
    const runs = Math.floor((step / 200) * chords.length);
    return step % 4 ? { init: eventFor(MISSES[step % MISSES.length]) } : { init: eventFor(chords[runs]), runs };
  });
}

function onElement(name, element, chords) {
  return { name, target: element, focus: element, chords, keystrokes: threeToOne(chords) };
}

function typing(field) {
  const text = "the quick brown fox jumps over 12 dogs, and then it naps.";
  const chords = CHORDS.filter(({ held }) => held.length).slice(0, 100);
  return {
    name: "typing, 100 on window",
    target: window,
    focus: field,
    chords,
    keystrokes: [...text].map((key) => ({ init: eventFor({ key }) })),
  };
}

/** The peers have no conditions, so they are given only the chords that win in this context. */
function vsCode(element, text) {
  const keymap = parseKeymap(text);
  const context = { editorTextFocus: true, editorFocus: true, textInputFocus: true, foldingEnabled: true };
  const unbind = bind(element, keymap, { commands() {}, context });
  const active = listBindings(element).filter(({ status }) => status === "active");
  unbind();

  const winners = active.flatMap(({ key, command }) => {
    const parts = key.replace("ctrl", "control").split("+");
    const name = KEYS.find((each) => each.toLowerCase().replace("arrow", "") === parts.at(-1));
    if (!name || !command || active.some((other) => other.key.startsWith(`${key} `)) || key.includes(" ")) return [];
    return { key: name, held: MODIFIERS.filter((each) => parts.includes(each.toLowerCase())), command };
  });

  const own = forEachVersion((version) => {
    const parsed = version.parseKeymap(text);
    return (target, _, ran) => version.bind(target, parsed, { context, commands: ({ command }) => ran(command) });
  });
  return { ...onElement("VS Code's keymap", element, winners), own };
}

/** Slower paths: a second keymap is on the way to the window, and a position makes every key have its own read. */
function crowded(element) {
  const own = forEachVersion((_, name) => (target, chords, ran) => {
    const detach = libraries[name](target, [...chords, { key: "Numpad9", held: [] }], ran);
    const detachOuter = libraries[name](window, chords, ran);
    return () => detach() ?? detachOuter();
  });
  return { ...onElement("100, bound twice, and a position", element, CHORDS.slice(0, 100)), own };
}

export function* createWorkloads(vsCodeText) {
  document.body.innerHTML = "<main><section><div tabindex=0></div><input></section></main>";
  const element = document.querySelector("div");
  for (const count of [10, 100, 1000]) yield onElement(`${count} bindings`, element, CHORDS.slice(0, count));
  yield { ...onElement("100 on window", element, CHORDS.slice(0, 100)), target: window };
  yield typing(document.querySelector("input"));
  yield crowded(element);
  if (vsCodeText) yield vsCode(element, vsCodeText);
}
