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

async function addedBy(entry, names, core) {
  return (await sizeOf({ keyfold: core, [`keyfold/${entry}`]: names })) - (await sizeOf({ keyfold: core }));
}

const LABELS = "bind, keysFor, formatKey, ariaKeyShortcuts, listCommands, watchBindings, watchHeld";

test.each([
  ["svelte", "useKeymap", "bind"],
  ["solid", "useKeymap", "bind"],
  ["angular", "injectKeymap", "bind"],
  ["svelte", "useKeys", "bindKeys"],
  ["solid", "useKeys", "bindKeys"],
  ["angular", "injectKeys", "bindKeys"],
  ["svelte", "attachKeymap", "bind"],
  ["svelte", "attachKeys", "bindKeys"],
  // It takes either a keymap or keys.
  ["solid", "Keys", "bind, bindKeys"],
  ["svelte", "useShortcut, useCommands, useHeld", LABELS],
  ["solid", "useShortcut, useCommands, useHeld", LABELS],
  ["angular", "injectShortcut, injectCommands, injectHeld", LABELS],
])("keyfold/%s: { %s } adds to { %s } at most 2 kB, minified and gzipped", async (entry, names, core) => {
  expect(await addedBy(entry, names, core)).toBeLessThanOrEqual(2000);
});

test("keyfold/solid: { Keys } adds to { bindKeys } alone at most 2,200 bytes, with the checks of a keymap", async () => {
  expect(await addedBy("solid", "Keys", "bindKeys")).toBeLessThanOrEqual(2200);
});

test.each([
  ["svelte", "useKeymap, attachKeymap"],
  ["solid", "useKeymap"],
  ["angular", "injectKeymap"],
])("keyfold/%s: { %s } brings no parser of keys", async (entry, names) => {
  expect((await bundle({ keyfold: "bindKeys" })).text).toContain("unknown modifier");
  expect((await bundle({ [`keyfold/${entry}`]: names })).text).not.toContain("unknown modifier");
});

test.each([
  ["svelte", "attachKeymap", "useKeymap"],
  ["solid", "Keys", "useKeys"],
])(
  "keyfold/%s: { %s } is always on an element, and so does not follow frames as { %s } does",
  async (entry, widget, hook) => {
    expect((await bundle({ [`keyfold/${entry}`]: hook })).text).toContain("contentWindow");
    expect((await bundle({ [`keyfold/${entry}`]: widget })).text).not.toContain("contentWindow");
  },
);
