import { labelOf, partsOf } from "../../keys/labels.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import type { Press } from "../../keys/press.ts";
import { create } from "./dom.ts";
import type { AllLabels } from "./labels.ts";
import { knownLayout } from "./layout.ts";

const ARROWS = new Map([
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
  ["ArrowLeft", "←"],
  ["ArrowRight", "→"],
]);

/** After the sign of a Mac's modifier, or at a plus. A plus at the end is the key. */
const BETWEEN_CAPS = /(?:(?<=[⌃⌥⇧⌘])\s*\+?|\s*\+)\s*(?=\S)/;

function textOf(press: Press, labels: AllLabels): string {
  return labels.key(labelOf([press], PLATFORM, knownLayout()));
}

/** Alternative keys in words, as in "G then I or Ctrl+1". */
export function keysAsText(keys: readonly string[], labels: AllLabels): string {
  const inWords = (key: string): string =>
    parseKey(key, PLATFORM)
      .map((press) => textOf(press, labels))
      .join(` ${labels.andThen} `);
  return keys.map(inWords).join(` ${labels.or} `);
}

/** The same, with each key drawn as a cap. */
export function keysAsCaps(keys: readonly string[], labels: AllLabels): HTMLElement {
  const unique = new Map(keys.map((key) => [keysAsText([key], labels), key]));
  const chordsAndWords = [...unique.values()].flatMap((key, index) => [
    ...(index ? [` ${labels.or} `] : []),
    ...parseKey(key, PLATFORM).flatMap((press, step) => [
      ...(step ? [` ${labels.andThen} `] : []),
      createChord(press, labels),
    ]),
  ]);
  // The chords run the way that the words between them are read, or "G then I" could show as "I then G".
  return create("bdi", {}, ...chordsAndWords);
}

function createChord(press: Press, labels: AllLabels): HTMLElement {
  const english = partsOf(press, PLATFORM, knownLayout());
  const text = textOf(press, labels);
  // A translation gets the whole press, and is taken apart again.
  const names = text === labelOf([press], PLATFORM, knownLayout()) ? english : text.trim().split(BETWEEN_CAPS);
  const arrow = names.length === english.length ? ARROWS.get(press.key) : undefined;
  const caps = names.map((name, index) => {
    if (index < names.length - 1) return createCap(name, name);
    if (!arrow) return createCap(name, withSpokenEnd(name, labels));
    return createCap(arrow, name === arrow ? labels.key(press.key.replace("Arrow", "")) : name);
  });
  // The plus is for a screen reader, and for text that is copied.
  const plus = (): Node | string => (PLATFORM === "mac" ? "" : create("span", { class: "unseen" }, "+"));
  // In right-to-left text, Ctrl would come after its key.
  return create("span", { class: "chord", dir: "ltr" }, ...caps.flatMap((cap, index) => (index ? [plus(), cap] : cap)));
}

function createCap(shown: string, spoken: string): HTMLElement {
  return create("kbd", { part: "key", ...namedAs(spoken, shown) }, shown);
}

function namedAs(spoken: string, shown: string): Record<string, string> {
  return spoken === shown ? {} : { role: "img", "aria-label": spoken };
}

/** A press's label, with a name in place of the punctuation that is its key. */
function withSpokenEnd(label: string, labels: AllLabels): string {
  return label.replace(/(?<=^|[\s+⌃⌥⇧⌘])[^\p{L}\p{N}\s]$/u, (character) => labels.spoken(character));
}

/** `keysAsText`, as a screen reader should say it. */
export function keysAsSpoken(keys: readonly string[], labels: AllLabels): string {
  return keysAsText(keys, { ...labels, key: (label) => withSpokenEnd(labels.key(label), labels) });
}

/** The arrows among these keys, as they are drawn. */
export function arrowsIn(presses: readonly Press[]): string[] {
  return presses.flatMap(({ key }) => ARROWS.get(key) ?? []);
}

/** Marks a part of a sentence, so that `toNodes` keeps it in order in right-to-left text. */
export function leftToRight(text: string): string {
  return `\u2066${text}\u2069`;
}

/** `keysAsText`, with each press marked so. */
export function keysInSentence(keys: readonly string[], labels: AllLabels): string {
  return keysAsText(keys, { ...labels, key: (label) => leftToRight(labels.key(label)) });
}

export function toNodes(sentence: string, labels: AllLabels): (Node | string)[] {
  return sentence
    .split(/[\u2066\u2069]/)
    .map((text, index) =>
      index % 2 ? create("bdi", { dir: "ltr", ...namedAs(withSpokenEnd(text, labels), text) }, text) : text,
    );
}
