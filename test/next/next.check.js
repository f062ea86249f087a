// `npm run test:next`: Next under Turbopack, which needs a real install and is too slow for `npm test`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { COMPILER_TEXT, jsonWith, KEYMAPS, namesWith } from "../setup/keymap-app.js";
import { NEXT, NEXT_PACKAGES, serveNext } from "../setup/next.js";
import { pack, succeed } from "../setup/pack.js";

const PACKAGES = [...NEXT_PACKAGES, "jiti@2"];

const pageWith = (imports, keymaps) => `"use client";
import { bind } from "keyfold";
import { useEffect, useState } from "react";
${imports}
export default function Page() {
  const [text, setText] = useState("");
  useEffect(() => {
    const commands = ({ command }) => setText((before) => before + command);
    const unbinds = ${keymaps}.map((keymap) => bind(window, keymap, { commands }));
    setText("ready ");
    return () => unbinds.forEach((unbind) => unbind());
  }, []);
  return <main>{text}</main>;
}`;
const PAGE = pageWith('import json from "../keys.json?keymap"; import ts from "../more.ts?keymap";', "[json, ts]");

const { installApp } = pack();
const open = useBrowser();
const [, config] = /```js\n(\/\/ next\.config\.js\n.*?)```/s.exec(readFileSync("docs/bundlers.md", "utf8"));
const app = installApp(
  {
    ...KEYMAPS,
    "more.ts": KEYMAPS["more.ts"].replace("./names", "names-by-alias"),
    "next.config.js": config.replace(
      "turbopack: {",
      'output: "export", turbopack: { resolveAlias: { "names-by-alias": "./names.ts" },',
    ),
    "app/layout.js":
      'export default function Layout({ children }) { return <html lang="en"><body>{children}</body></html>; }',
  },
  PACKAGES,
);

function build(page) {
  app.write("app/page.js", page);
  succeed(app, "node", NEXT, "build");
  const folder = join(app.path, "out/_next/static/chunks");
  const chunks = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  return chunks.filter((text) => text.includes("keyfold:")).join("");
}

async function textAfter(page, ...keys) {
  await page.waitForSelector("main:has-text('ready')");
  for (const key of keys) await page.keyboard.press(key);
  return page.textContent("main");
}

test("builds both kinds of file into an app that works, for under 0.5 kB", async () => {
  const [alone, whole] = [pageWith("", "window.keymaps"), PAGE].map(build);
  expect(whole).toContain("paused");
  expect(whole).not.toMatch(COMPILER_TEXT);
  expect(gzipSync(whole).length - gzipSync(alone).length).toBeLessThan(500);
  const page = await open(await serve(join(app.path, "out")));
  expect(await textAfter(page, "ControlOrMeta+e", "t")).toBe("ready jsonts");
});

test("fails at the line of a bad file", () => {
  app.write("app/page.js", PAGE);
  app.write("keys.json", jsonWith("entr"));
  onTestFinished(() => app.write("keys.json", KEYMAPS["keys.json"]));
  const { status, stdout, stderr } = app.run("node", NEXT, "build");
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/keys\.json:3:12.*did you mean "Enter"/s)]);
});

test("next dev sees a change, in an imported file too", async () => {
  app.write("app/page.js", PAGE);
  const url = await serveNext(app, "dev");

  expect(await textAfter(await open(url), "t")).toBe("ready ts");
  app.write("keys.json", jsonWith("x"));
  app.write("names.ts", namesWith("y"));
  const inNewPage = async () => textAfter(await open(url), "x", "y");
  await expect.poll(inNewPage, { interval: 1000, timeout: 60_000 }).toBe("ready jsonts");
});
