// A TypeScript keymap sees the constants that the app's own code sees in the same build.
import { describe, expect, test } from "vitest";
import { pack, succeed } from "../setup/pack.js";

const { createApp, installApp } = pack();

/** The same list is the keymap's `args`, and is printed by the app. */
function filesWith(expressions, build) {
  const list = `[${expressions.map((each) => `String(${each})`)}]`;
  return {
    "build.js": build,
    "required.cjs": "module.exports = typeof __PLAIN__;",
    "keys.js": `import outer from "./outer.cjs"; export default [{ key: "a", command: outer, args: ${list} }];`,
    "outer.cjs": 'module.exports = require("./required.cjs");',
    "main.js": `import keys from "./keys.js?keymap"; import outer from "./outer.cjs"; const [{ command, args }] = keys.bindings;
      console.log(JSON.stringify([[command, ...args], [outer, ...${list}]]));`,
  };
}

function expectBothToSee(values, expressions, build, packages) {
  const app = createApp(filesWith(expressions, build), [...packages, "jiti"]);
  succeed(app, "node", "build.js");
  expect(JSON.parse(succeed(app, "node", "out/main.cjs"))).toEqual([values, values]);
}

const DEFINE = `{ __PLAIN__: "1", "globalThis.__GLOBAL__": "2", "FLAGS.beta": "3" }`;
const NAMES = ["globalThis.__PLAIN__", "globalThis.__GLOBAL__", "FLAGS.beta", "process.env.NODE_ENV"];
const VALUES = ["number", "undefined", "2", "3", "production"];

const webpack = (imported, plugins) => `${imported}; import { resolve } from "node:path";
  const { DefinePlugin, EnvironmentPlugin } = tool;
  tool({ mode: "production", entry: "./main.js", output: { path: resolve("out"), filename: "main.cjs" },
    module: { rules: [{ resourceQuery: /keymap/, loader: "keyfold/loader", type: "javascript/auto" }] },
    plugins: [new DefinePlugin(${DEFINE}), new EnvironmentPlugin({ TIER: "free" }), ${plugins}],
  }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only")); });`;

test("webpack: EnvironmentPlugin, two DefinePlugins for process.env, and a runtimeValue", () => {
  const plugins = `new DefinePlugin({ "process.env": { A: "4" } }), new DefinePlugin({ "process.env": { B: "5" } }),
    new DefinePlugin({ __LATE__: DefinePlugin.runtimeValue(() => "false", true) })`;
  const names = [...NAMES, "process.env.TIER", "process.env.A", "process.env.B", "__LATE__"];
  expectBothToSee([...VALUES, "free", "4", "5", "false"], names, webpack('import tool from "webpack"', plugins), [
    "webpack",
  ]);
});

test.each([
  ["webpack", 'import tool from "webpack"'],
  ["@rspack/core", 'import { rspack as tool } from "@rspack/core"'],
])("%s: a name from ProvidePlugin whose module needs a page fails nothing", (name, imported) => {
  const app = createApp(
    {
      "build.js": webpack(imported, 'new tool.ProvidePlugin({ $: resolve("dollar.cjs") })'),
      "dollar.cjs": "module.exports = document.querySelector;",
      "keys.js": 'export const focus = () => $("#q").focus(); export default [{ key: "a", command: "c" + __PLAIN__ }];',
      "main.js": 'import keys from "./keys.js?keymap"; console.log(keys.bindings[0].command);',
    },
    [name, "jiti"],
  );
  succeed(app, "node", "build.js");
  expect(succeed(app, "node", "out/main.cjs")).toBe("c1\n");
});

test("Rspack", () => {
  const build = webpack('import { rspack as tool } from "@rspack/core"', "");
  expectBothToSee([...VALUES, "free"], [...NAMES, "process.env.TIER"], build, ["@rspack/core"]);
});

test.each([
  ["its three minify flags", "minifyWhitespace: true, minifyIdentifiers: true, minifySyntax: true", "production"],
  // Its own default wins.
  ["all of process.env defined", `define: { ...${DEFINE}, "process.env": '{ "NODE_ENV": "test" }' }`, "development"],
])("esbuild, with %s", (_, options, mode) => {
  const build = `import { build } from "esbuild"; import keyfold from "keyfold/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, outfile: "out/main.cjs", plugins: [keyfold()], define: ${DEFINE}, ${options} });`;
  expectBothToSee(VALUES.with(-1, mode), NAMES, build, ["esbuild"]);
});

test("Vite, with the constants of one environment", () => {
  const build = `import { build } from "vite"; import keyfold from "keyfold/vite"; process.env.NODE_ENV = "production";
    await build({ logLevel: "error", plugins: [keyfold()], define: ${DEFINE}, environments: { client: { define: { __CLIENT__: "4" } } },
      build: { outDir: "out", rolldownOptions: { input: "main.js", output: { format: "cjs", entryFileNames: "main.cjs" } } } });`;
  expectBothToSee([...VALUES, "4"], [...NAMES, "__CLIENT__"], build, ["vite"]);
});

describe.each(["2.0.0", "2.6.1"])("beside jiti %s", (version) => {
  const files = {
    "name.ts": 'export const NAME: string = typeof window === "undefined" ? process.env.NODE_ENV! : "page";',
    "keys.ts":
      'import { defineKeymap } from "keyfold"; import { NAME } from "./name"; export default defineKeymap([{ key: "a", command: NAME + import.meta.env.SSR }]);',
  };
  const app = installApp(files, [`jiti@${version}`]);

  test("it installs, and runs a TypeScript keymap", () => {
    expect(succeed(app, "env", "NODE_ENV=staging", "npx", "keyfold", "docs", "keys.ts")).toContain("| stagingfalse |");
  });
});
