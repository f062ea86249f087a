import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../setup/folders.js";

const from = (entry, names) => `export { ${names} } from "${entry}";`;

async function bundle(...exports) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: exports.join(""), resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["react"],
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file);
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, files, text: outputFiles[0].text };
}

// Each limit is up to 0.1 kB above the size as it stands.
test.each([
  [80, { keyfold: "PASS" }],
  [13_700, { keyfold: "bind" }],
  [14_750, { keyfold: "bind, connectWindow" }],
  [17_850, { keyfold: "bindKeys" }],
  [20_500, { keyfold: "bind, defineKeymap" }],
  [15_450, { "keyfold/react": "useKeymap" }],
  [20_400, { "keyfold/react": "useKeys" }],
  [27_250, { "keyfold/react": "useKeymap", "keyfold/react/elements": "Help" }],
  [31_350, { "keyfold/react": "useKeymap", keyfold: "defineKeymap", "keyfold/react/elements": "Help" }],
  [
    58_900,
    {
      "keyfold/react": "useKeymap",
      "keyfold/customize": "createUserKeymap",
      "keyfold/react/elements": "Help, Settings",
    },
  ],
])("at most %i bytes, minified and gzipped: %j", async (limit, imports) => {
  const { bytes } = await bundle(...Object.entries(imports).map(([entry, names]) => from(entry, names)));
  expect(bytes).toBeLessThanOrEqual(limit);
});

test.each([
  [2500, 'import "keyfold/pointer";'],
  [500, from("keyfold", "tapOrHold")],
])("at most %i bytes more than `bind` alone: %s", async (limit, line) => {
  const [alone, both] = [await bundle(from("keyfold", "bind")), await bundle(from("keyfold", "bind"), line)];
  expect(both.bytes - alone.bytes).toSatisfy((added) => added > 100 && added <= limit);
});

const APP = `
  import { lazyUserKeymap } from "keyfold/customize/lazy";
  import { useKeymap } from "keyfold/react";
  export const help = () => import("keyfold/react/help");
  export const settings = () => import("keyfold/react/settings");
  export { lazyUserKeymap, useKeymap };`;

test("an app that loads the rebinding, the help and the settings later has two chunks at first, of at most 17,100 bytes", async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: APP, resolveDir: ROOT },
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    external: ["react"],
    absWorkingDir: ROOT,
    outdir: "out",
    metafile: true,
    write: false,
  });
  const first = new Set(["out/stdin.js"]);
  for (const name of first)
    for (const { path, kind, external } of metafile.outputs[name].imports)
      if (kind === "import-statement" && !external) first.add(path);
  const sizes = outputFiles
    .filter(({ path }) => [...first].some((name) => path === join(ROOT, name)))
    .map(({ contents }) => gzipSync(contents, { level: 9 }).length);
  expect([first.size, sizes.length]).toEqual([2, 2]);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(17_100);
});

test("the help carries no text of the settings, and the parser of files no table for formatting", async () => {
  expect((await bundle(from("keyfold/react/help", "Help"))).text).not.toContain("Use anyway");
  expect((await bundle(from("keyfold/react/settings", "Settings"))).text).toContain("Use anyway");
  expect((await bundle(from("keyfold", "parseKeymap"))).text).not.toMatch(/new Array\(\w+\)\.fill/);
});

test.each([
  ["bind", "keyfold", /node_modules|vendor|windows|follow-window|parse\.js|keymap\/(?!keymap)/],
  ["bindKeys", "keyfold", /valibot|jsonc/],
  [
    "bind, bindKeys, defineKeymap, mergeKeymaps, withArgs",
    "keyfold",
    /jsonc|keymap\/file|check\/|inspect\/|commands\/|labels|customize/,
  ],
  [
    "on, onFocusLeave, restrictInput, decodeKeyboardEvent",
    "keyfold/events",
    /node_modules|vendor|engine|keys\/|keymap\//,
  ],
  ["defineKeymap, parseKeymap, mergeKeymaps, formatKey, findConflicts", "keyfold", /engine/],
  ["recordKey", "keyfold/customize", /valibot|jsonc/],
  ["KeyfoldHelp", "keyfold/elements", /valibot|jsonc|settings/],
  ["Help", "keyfold/react/elements", /valibot|jsonc|settings|customize|check\//],
])("{ %s } from %s brings in nothing that it does not need", async (names, entry, unwanted) => {
  expect((await bundle(from(entry, names))).files.filter((file) => unwanted.test(file))).toEqual([]);
});

test("an app leaves out the parts of the engine's file for hooks and rebinding, unless it uses them", async () => {
  const parts = ["storageKey", "defineProperty", "MutationObserver"];
  const found = async (...exports) => {
    const { text } = await bundle(...exports);
    return parts.filter((part) => text.includes(part));
  };
  expect(await found(from("keyfold", "bind"))).toEqual([]);
  expect(await found(from("keyfold/react", "useKeymap"))).toEqual(parts.slice(1));
  expect(await found(from("keyfold/react/elements", "Help"))).not.toContain("storageKey");
  expect(await found(from("keyfold/react", "useKeymap"), from("keyfold/customize", "createUserKeymap"))).toEqual(parts);
});

test.each([
  ["is ASCII, so that it means the same on a page that names no charset", /[\u0080-\uffff]/],
  ["has no static block, which the Babel of Create React App's tests refuses", /\bstatic\s*\{/],
])("what is built %s", (_, unwanted) => {
  const files = readdirSync(join(ROOT, "dist"), { recursive: true }).filter((name) => name.endsWith(".js"));
  const hasIt = (name) => unwanted.test(readFileSync(join(ROOT, "dist", name), "utf8"));
  expect([files.length > 100, files.filter(hasIt)]).toEqual([true, []]);
});

test.each([
  "",
  "/customize",
  "/elements",
  "/elements/define",
  "/react",
  "/react/elements",
  "/vue",
  "/svelte",
  "/solid",
  "/angular",
])("keyfold%s has no layout table, and no inspector", async (entry) => {
  const { metafile } = await build({
    stdin: { contents: `export * from "keyfold${entry}";`, resolveDir: ROOT },
    bundle: true,
    external: ["react", "vue", "svelte", "solid-js", "@angular/core"],
    metafile: true,
    write: false,
  });
  const files = Object.keys(metafile.inputs);
  expect([files.length > 10, files.filter((file) => /layout-tables|inspector/.test(file))]).toEqual([true, []]);
});
