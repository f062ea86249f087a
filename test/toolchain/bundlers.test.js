// Each bundler builds an app from the packed package, in a process of its own, and a key is pressed in the result.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { COMPILER_TEXT, jsonWith, KEYMAPS, LAYERED, LAYERS, namesWith, WITH_FUNCTION } from "../setup/keymap-app.js";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();
const open = useBrowser();

const rollupLike = (
  tool,
  plugins,
  imports = "",
) => `import * as tool from "${tool}"; import keyfold from "keyfold/vite"; ${imports}
  const options = { input, plugins: [${plugins}], output: { file: "out/main.js" } };
  if (watch) tool.watch(options);
  else await (await tool.${tool}(options)).write(options.output);`;

const webpackLike = (imported, rule) => `import ${imported};
  const config = { mode: "production", entry: "./" + input, output: { path: process.cwd() + "/out" }, watch, module: { rules: [${rule}] } };
  tool(config, (error, stats) => {
    if (!error && !stats.hasErrors()) return;
    console.error(error ?? stats.toString("errors-only"));
    process.exitCode = 1;
  });`;

const RULE = '{ resourceQuery: /keymap/, loader: "keyfold/loader", type: "javascript/auto" }';

/** The packages that each needs, and a script that builds `input` into out/main.js. */
const TOOLS = {
  Vite: [
    ["vite"],
    `import { build } from "vite"; import keyfold from "keyfold/vite";
    const rolldownOptions = { input, output: { entryFileNames: "main.js" } };
    await build({ logLevel: "error", plugins: [keyfold()], build: { outDir: "out", watch: watch ? {} : null, rolldownOptions } });`,
  ],
  Rollup: [
    ["rollup", "@rollup/plugin-node-resolve"],
    rollupLike("rollup", "nodeResolve(), keyfold()", 'import { nodeResolve } from "@rollup/plugin-node-resolve";'),
  ],
  Rolldown: [["rolldown"], rollupLike("rolldown", "keyfold()")],
  webpack: [["webpack"], webpackLike('tool from "webpack"', RULE)],
  Rspack: [["@rspack/core"], webpackLike('{ rspack as tool } from "@rspack/core"', RULE)],
  "Rspack, with no type in its rule": [
    ["@rspack/core"],
    webpackLike('{ rspack as tool } from "@rspack/core"', RULE.replace(/, type.*"/, "")),
  ],
  esbuild: [
    ["esbuild"],
    `import { build, context } from "esbuild"; import keyfold from "keyfold/esbuild";
    const options = { entryPoints: [input], bundle: true, outfile: "out/main.js", plugins: [keyfold()] };
    if (watch) await (await context(options)).watch();
    else await build(options);`,
  ],
};

const FILES = {
  ...KEYMAPS,
  "index.html": '<body><script src="/out/main.js"></script>',
  "main.js": `import { bind } from "keyfold";
    import json from "./keys.json?keymap";
    import ts from "./more.ts?keymap";
    for (const keymap of [json, ts]) bind(window, keymap, { commands: ({ command, args = "" }) => document.body.append(command + args) });`,
  "alone.js": 'import { bind } from "keyfold"; bind(window, window.keymap, window.options);',
};

describe.each(Object.entries(TOOLS))("%s", (tool, [packages, script]) => {
  function appWith(changes) {
    const build = `const [input, watch] = [process.argv[2], !!process.argv[3]];\n${script}`;
    const app = createApp({ ...FILES, "build.js": build, ...changes }, [...packages, "jiti"]);
    const path = join(app.path, "out/main.js");
    return { ...app, output: () => (existsSync(path) ? readFileSync(path, "utf8") : "") };
  }

  test("builds both kinds of file into an app that works, for under 0.5 kB", async () => {
    const app = appWith();
    const [alone, whole] = ["alone.js", "main.js"].map((input) => {
      succeed(app, "node", "build.js", input);
      return gzipSync(transformSync(app.output(), { minify: true }).code).length;
    });
    expect(whole - alone).toBeLessThan(500);
    expect(app.output()).not.toMatch(COMPILER_TEXT);

    const page = await open(await serve(app.path));
    for (const key of ["ControlOrMeta+e", "t"]) await page.keyboard.press(key);
    expect(await page.textContent("body")).toBe("jsonéts");
  });

  test("a file that names a button brings the pointer with it", async () => {
    const app = appWith({ "keys.json": '[{ "key": "MouseMiddle", "command": "pan" }]' });
    // JSON cannot import anything.
    if (tool.includes("no type"))
      return expect(app.run("node", "build.js", "main.js").stderr).toContain("javascript/auto");
    succeed(app, "node", "build.js", "main.js");
    const page = await open(await serve(app.path));
    await page.mouse.click(20, 20, { button: "middle" });
    expect(await page.textContent("body")).toBe("pan");
  });

  test("a production build of keys that are written in code works", async () => {
    const app = appWith({
      "main.js": `import { bind, bindKeys, defineKeymap, keysFor } from "keyfold";
        import { createUserKeymap } from "keyfold/customize";
        const keymap = createUserKeymap(defineKeymap([{ key: "a", command: "show" }]), { storageKey: "keys" });
        bind(window, keymap, { commands: { show: () => document.body.append(keysFor("show")) } });
        bindKeys(window, { "$mod+e": () => keymap.rebind("show", "t") });`,
    });
    succeed(app, "node", "build.js", "main.js");
    const page = await open(await serve(app.path));
    for (const key of ["a", "ControlOrMeta+e", "a", "t"]) await page.keyboard.press(key);
    expect(await page.textContent("body")).toBe("at");
  });

  test.each([
    [{ "keys.json": jsonWith("entr") }, /keys\.json:3:1[12].*did you mean "Enter"/s],
    [{ "more.ts": WITH_FUNCTION }, /more\.ts:2:.*the binding "save" has a function/s],
  ])("fails at the line of a bad file (%#)", (changes, message) => {
    const { status, stderr } = appWith(changes).run("node", "build.js", "main.js");
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });

  test("sees a change while it watches, in an imported file too", async () => {
    const app = appWith(LAYERED);
    app.link("@acme/keys", join(app.path, "packages/keys"));
    const watcher = spawn("node", ["build.js", "main.js", "watch"], { cwd: app.path, stdio: "ignore" });
    onTestFinished(() => watcher.kill());
    await expect.poll(app.output, { timeout: 60_000 }).toContain("paused");
    for (const [name, textWith, key] of [
      ["keys.json", jsonWith, "MediaRewind"],
      ["names.ts", namesWith, "MediaRecord"],
      ...LAYERS,
    ]) {
      // No tool says when it has begun to watch, so the file is saved until it has.
      const saveAndRead = () => (app.output().includes(key) ? app.output() : (app.write(name, textWith(key)) ?? ""));
      await expect.poll(saveAndRead, { interval: 1500, timeout: 45_000 }).toContain(key);
    }
  });
});

test("as a classic script on a page that names no charset, all of keyfold loads", async () => {
  const main = `import * as core from "keyfold"; import * as customize from "keyfold/customize"; import "keyfold/elements/define";
    Object.assign(window, core, customize);`;
  const app = createApp(
    { ...FILES, "main.js": main, "build.js": `const input = "main.js", watch = false; ${TOOLS.Rollup[1]}` },
    TOOLS.Rollup[0],
  );
  succeed(app, "node", "build.js");
  const page = await open(await serve(app.path));
  expect(
    await page.evaluate(() => [document.characterSet === "UTF-8", formatKey("$mod+k", { platform: "mac" })]),
  ).toEqual([false, "⌘K"]);
});
