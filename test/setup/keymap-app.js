// A small app with a JSON keymap and a TypeScript one, for the bundlers to build.
export const jsonWith = (key) =>
  `// Keys\n[\n  { "key": "${key}", "command": "json", "args": "é", "when": "!paused" },\n]`;

export const namesWith = (key) => `export const KEY: string = "${key}";`;

export const KEYMAPS = {
  "keys.json": jsonWith("$mod+e"),
  "names.ts": namesWith("t"),
  "more.ts": `import { defineKeymap } from "keyfold";
import { KEY } from "./names";
export default defineKeymap([{ key: KEY, command: "ts" }]);`,
};

export const WITH_FUNCTION = 'export default [\n  { key: "a", command: "save", when: () => true },\n];';

/** What only the validator and the parsers say. */
export const COMPILER_TEXT = /valibot|unknown key|unknown modifier|did you mean|expected a key/;
