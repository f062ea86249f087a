import { labelOf } from "../keys/labels.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM } from "../keys/platform.ts";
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
