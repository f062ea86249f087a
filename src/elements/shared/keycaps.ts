import { labelOf } from "../../keys/labels.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { create } from "./dom.ts";
import type { Labels } from "./labels.ts";
import { knownLayout } from "./layout.ts";

function capsOf(key: string, labels: Labels): string[] {
  return parseKey(key, PLATFORM).map((press) => labels.key(labelOf([press], PLATFORM, knownLayout())));
}

/** Alternative keys in words, as in "G then I or Ctrl+1". */
export function keysAsText(keys: readonly string[], labels: Labels): string {
  return keys.map((key) => capsOf(key, labels).join(` ${labels.andThen} `)).join(` ${labels.or} `);
}

/** The same, with each press drawn as a key cap. */
export function keysAsCaps(keys: readonly string[], labels: Labels): (Node | string)[] {
  const sequences = new Map(keys.map((key) => capsOf(key, labels)).map((caps) => [caps.join(" "), caps]));
  return [...sequences.values()].flatMap((caps, index) => [
    ...(index ? [` ${labels.or} `] : []),
    ...caps.flatMap((cap, step) => [
      ...(step ? [` ${labels.andThen} `] : []),
      // In right-to-left text, "Ctrl+/" would be shown as "/+Ctrl".
      create("kbd", { part: "key", dir: "ltr" }, cap),
    ]),
  ]);
}

/** Marks a part of a sentence, so that `toNodes` keeps it in order in right-to-left text. */
export function leftToRight(text: string): string {
  return `\u2066${text}\u2069`;
}

/** `keysAsText`, with each press marked so. */
export function keysInSentence(keys: readonly string[], labels: Labels): string {
  return keysAsText(keys, { ...labels, key: (label) => leftToRight(labels.key(label)) });
}

export function toNodes(sentence: string): (Node | string)[] {
  return sentence
    .split(/[\u2066\u2069]/)
    .map((text, index) => (index % 2 ? create("bdi", { dir: "ltr" }, text) : text));
}
