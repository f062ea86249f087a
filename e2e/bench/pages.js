// The browser, and the pages that measurements run in.
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { findChromium } from "../setup/browsers.js";
import { fromBefore } from "./before.js";
import { assert } from "./timing.js";

// An isolated page has a finer clock.
const headers = {
  "Content-Type": "text/html",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const server = createServer((_, response) => response.writeHead(200, headers).end("<!doctype html>"));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

export const browser = await chromium.launch(findChromium());

export async function closeBrowser() {
  await browser.close();
  server.close();
}

/** A page with these modules under `bench`, and no others: react-hotkeys-hook listens as soon as it is loaded. */
export async function openPage(...modules) {
  const { outputFiles } = await build({
    stdin: { contents: modules.map((name) => `export * from "./${name}.js";`).join(""), resolveDir: "e2e/bench" },
    plugins: [fromBefore],
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    globalName: "bench",
    write: false,
  });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}`);
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

/** In a page of its own, because the garbage of one measurement scatters the next one's elements through memory. */
export async function measureApart(module, measure, argument) {
  const page = await openPage(module);
  const result = await page.evaluate(measure, argument);
  await page.close();
  return result;
}

/** A stray listener adds its cost to the bare listener's too, and so flatters every ratio. */
export async function assertNoKeydownListener(page) {
  const devtools = await page.context().newCDPSession(page);
  for (const expression of ["window", "document"]) {
    const { objectId } = (await devtools.send("Runtime.evaluate", { expression })).result;
    const { listeners } = await devtools.send("DOMDebugger.getEventListeners", { objectId, depth: -1 });
    assert(!listeners.some(({ type }) => type === "keydown"), `a stray keydown listener is on or in the ${expression}`);
  }
  await devtools.detach();
}
