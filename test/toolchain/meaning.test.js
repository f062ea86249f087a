// Under each real bundler, a keymap means with `?keymap` what it means without.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { KEYMAPS, LAYERED, LAYERS } from "../setup/keymap-app.js";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();

const RULE = '{ resourceQuery: /keymap/, loader: "keyfold/loader", type: "javascript/auto" }';
const WEBPACKS = {
  webpack: ["webpack", 'import tool from "webpack"', '{ type: "filesystem", cacheDirectory: resolve("cache") }'],
  Rspack: [
    "@rspack/core",
    'import { rspack as tool } from "@rspack/core"',
    '{ type: "persistent", storage: { type: "filesystem", directory: resolve("cache") } }',
  ],
};

const webpackScript = (imported, more) => `${imported}; import { resolve } from "node:path";
  const compiler = tool({ mode: "production", entry: "./main.js", output: { path: resolve("out"), filename: "main.cjs" },
    module: { rules: [${RULE}] }, ${more} });
  compiler.run((error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
    compiler.close(() => {});
  });`;

const webpackLike = ([name, imported]) => [
  name,
  webpackScript(
    imported,
    `resolve: { alias: { "#lib": resolve("lib") } },
    plugins: [new tool.DefinePlugin({ __BETA__: "true", "process.env.TIER": '"pro"', "import.meta.env.PROD": "true" })]`,
  ),
];

const TOOLS = {
  Vite: [
    "vite",
    `import { resolve } from "node:path"; import { build } from "vite"; import keyfold from "keyfold/vite";
    process.env.NODE_ENV = "production";
    await build({ logLevel: "error", plugins: [keyfold()], resolve: { alias: { "#lib": resolve("lib") } },
      define: { __BETA__: true, "process.env.TIER": '"pro"' },
      build: { outDir: "out", rolldownOptions: { input: "main.js", output: { format: "cjs", entryFileNames: "main.cjs" } } } });`,
  ],
  webpack: webpackLike(WEBPACKS.webpack),
  Rspack: webpackLike(WEBPACKS.Rspack),
  esbuild: [
    "esbuild",
    `import { build } from "esbuild"; import keyfold from "keyfold/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, minify: true, outfile: "out/main.cjs", plugins: [keyfold()],
      alias: { "#lib": "./lib" }, define: { __BETA__: "true", "process.env.TIER": '"pro"', "import.meta.env.PROD": "true" } });`,
  ],
};

test.each(Object.entries(TOOLS))("%s: aliases, the mode and constants are the bundler's", (_, [name, script]) => {
  const files = {
    "build.js": script,
    "lib/names.js": 'export const SAVE = "save";',
    "base.json": '[{ "key": "a", "command": "base" }]',
    "keys.js": `import { defineKeymap, mergeKeymaps } from "keyfold";
      import { SAVE } from "#lib/names.js";
      import base from "./base.json?keymap";
      const commands = [SAVE, process.env.NODE_ENV, process.env.TIER, __BETA__ && "beta", import.meta.env.PROD ? "shipped" : "debug"];
      export default mergeKeymaps(base, defineKeymap(commands.map((command) => ({ key: "b", command }))));`,
    "main.js": `import plain from "./keys.js"; import compiled from "./keys.js?keymap";
      for (const { bindings } of [plain, compiled]) console.log(bindings.map(({ command }) => command).join());`,
  };
  const app = createApp(files, [name, "jiti"]);
  succeed(app, "node", "build.js");
  expect(succeed(app, "node", "out/main.cjs")).toBe("base,save,production,pro,beta,shipped\n".repeat(2));
});

describe.each(Object.entries(WEBPACKS))("%s's cache on disk", (_, [name, imported, cache]) => {
  function appWith(files, packages) {
    const main = 'import keymap from "./more.ts?keymap"; console.log(JSON.stringify(keymap));';
    const build = webpackScript(imported, `cache: ${cache}`);
    const app = createApp({ ...KEYMAPS, "main.js": main, "build.js": build, ...files }, [name, ...packages]);
    const built = (...variables) => succeed(app, "env", ...variables, "node", "build.js") + app.read("out/main.cjs");
    return { ...app, built };
  }

  test("has no old keys after a change to any imported file", () => {
    const app = appWith(LAYERED, ["jiti"]);
    app.link("@acme/keys", join(app.path, "packages/keys"));
    expect(app.built()).toContain("F3");
    for (const [file, textWith, key] of LAYERS) {
      app.write(file, textWith(key));
      expect(app.built()).toContain(key);
    }
  });

  test("has no old keys after a change to a variable", () => {
    const app = appWith({ "names.ts": "export const KEY = process.env.SAVE_KEY;" }, ["jiti"]);
    for (const key of ["MediaPlay", "MediaStop"]) expect(app.built(`SAVE_KEY=${key}`)).toContain(key);
  });
});

test("without jiti, what a JavaScript keymap imports is followed and read afresh", () => {
  const app = createApp({
    "keys.js": 'import a from "./a.js"; import b from "./b.cjs"; export default [{ key: a }, { key: b }];',
    "function.js": "export default [{ key: 'a', command: 'save', when: () => true }];",
    "watch.js": `import { writeFileSync } from "node:fs"; import { basename, resolve } from "node:path"; import loader from "keyfold/loader";
      const files = new Set();
      const load = (name) => loader.call({ resourcePath: resolve(name), addDependency: (file) => files.add(basename(file)) });
      for (const n of [1, 2]) {
        writeFileSync("a.js", \`export default "F\${n}";\`);
        writeFileSync("b.cjs", \`module.exports = "F1\${n}";\`);
        console.log(...new Set((await load("keys.js")).match(/F\\d+/g)));
      }
      console.log(...[...files].sort());
      await load("function.js").catch(({ message }) => console.log(message));`,
  });
  expect(succeed(app, "node", "watch.js")).toMatch(/^F1 F11\nF2 F12\na\.js b\.cjs keys\.js\n.*"save" has a function/);
});

describe("keymaps from packages", () => {
  const FILES = {
    "node_modules/kit/package.json":
      '{ "name": "kit", "type": "module", "exports": { ".": "./keys.js", "./*": "./*" } }',
    "node_modules/kit/keys.js": 'export default [{ key: "a", command: "js" }];',
    "node_modules/kit/name.ts": 'export const NAME: string = "ts";',
    "node_modules/kit/typed.ts": 'import { NAME } from "./name"; export default [{ key: "a", command: NAME }];',
    "node_modules/kit/data.json": '[{ "key": "a", "command": "json" }]',
    "main.js": `import js from "kit?keymap"; import ts from "kit/typed.ts?keymap"; import json from "kit/data.json?keymap";
      console.log([js, ts, json].map(({ bindings }) => bindings[0].command).join());`,
  };
  const VITE =
    'import * as vite from "vite"; import keyfold from "keyfold/vite"; const config = { logLevel: "error", plugins: [keyfold()] };';
  const esbuild = (options) => `import { build } from "esbuild"; import keyfold from "keyfold/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, format: "esm", outdir: "dist", plugins: [keyfold()], ${options} });
    await import("./dist/main.js");`;

  test.each([
    [
      "Vite's SSR build",
      `${VITE} await vite.build({ ...config, build: { ssr: "main.js" } }); await import("./dist/main.js");`,
    ],
    [
      "Vite's SSR in development",
      `${VITE} const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
      await server.ssrLoadModule("/main.js"); await server.close();`,
    ],
    ["esbuild, with all packages external", esbuild('packages: "external"')],
    ["esbuild, with that one external", esbuild('external: ["kit"]')],
    [
      "Rollup, with no plugin that finds packages",
      `import { rollup } from "rollup"; import keyfold from "keyfold/vite";
      await (await rollup({ input: "main.js", plugins: [keyfold()] })).write({ dir: "dist" }); await import("./dist/main.js");`,
    ],
  ])("%s", (_, script) => {
    const app = createApp({ ...FILES, "run.js": script }, ["vite", "esbuild", "rollup", "jiti"]);
    expect(succeed(app, "node", "run.js")).toBe("js,ts,json\n");
  });
});
