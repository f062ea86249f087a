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

const listWith = (key) => JSON.stringify([{ key, command: "layer" }]);
const moduleWith = (key) => `export default ${listWith(key)};`;

/** The files that LAYERED reaches, each with its text for a key, and a key that it does not have yet. */
export const LAYERS = [
  ["lib/aliased.ts", moduleWith, "MediaPause"],
  ["lib/data.json", listWith, "MediaPlay"],
  ["packages/keys/inner.js", moduleWith, "MediaStop"],
];

/** A more.ts that imports through an alias, JSON and a workspace package. Link packages/keys as @acme/keys. */
export const LAYERED = {
  ...Object.fromEntries(LAYERS.map(([name, textWith], index) => [name, textWith(`F${index + 1}`)])),
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./lib/*"] } } }),
  "packages/keys/package.json": JSON.stringify({ name: "@acme/keys", type: "module", exports: "./index.js" }),
  "packages/keys/index.js": 'export { default } from "./inner.js";',
  "more.ts": `import shared from "@acme/keys";
import aliased from "@/aliased";
import data from "./lib/data.json";
import { KEY } from "./names";
export default [{ key: KEY, command: "ts" }, ...aliased, ...data, ...shared];`,
};
