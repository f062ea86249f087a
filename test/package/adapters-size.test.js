import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../setup/folders.js";

async function bundle(imports) {
  const contents = Object.entries(imports).map(([entry, names]) => `export { ${names} } from "${entry}";`);
  const { outputFiles } = await build({
    stdin: { contents: contents.join(""), resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["svelte", "solid-js", "@angular/core"],
    write: false,
  });
  return outputFiles[0];
}

const sizeOf = async (imports) => gzipSync((await bundle(imports)).contents, { level: 9 }).length;

const LABELS = "bind, keysFor, formatKey, ariaKeyShortcuts, listCommands, watchBindings, watchHeld";

test.each([
  ["svelte", "useKeymap", "bind", 2000],
  ["solid", "useKeymap", "bind", 2000],
  ["angular", "injectKeymap", "bind", 2000],
  ["svelte", "useKeys", "bindKeys", 2000],
  ["solid", "useKeys", "bindKeys", 2000],
  ["angular", "injectKeys", "bindKeys", 2000],
  ["svelte", "attachKeymap", "bind", 2000],
  // It also renders an element, and passes props on.
  ["solid", "Keys", "bindKeys", 2500],
  ["svelte", "useShortcut, useCommands, useHeld", LABELS, 2000],
  ["solid", "useShortcut, useCommands, useHeld", LABELS, 2000],
  ["angular", "injectShortcut, injectCommands, injectHeld", LABELS, 2000],
])("keyfold/%s: { %s } adds to { %s } at most %i bytes, minified and gzipped", async (entry, names, core, limit) => {
  const added = (await sizeOf({ keyfold: core, [`keyfold/${entry}`]: names })) - (await sizeOf({ keyfold: core }));
  expect(added).toBeLessThanOrEqual(limit);
});

test.each([
  ["svelte", "useKeymap, attachKeymap"],
  ["solid", "useKeymap"],
  ["angular", "injectKeymap"],
])("keyfold/%s: { %s } brings no parser of keys", async (entry, names) => {
  expect((await bundle({ keyfold: "bindKeys" })).text).toContain("unknown modifier");
  expect((await bundle({ [`keyfold/${entry}`]: names })).text).not.toContain("unknown modifier");
});
