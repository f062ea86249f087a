import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { findChromium } from "../../e2e/setup/browsers.js";

/** Starts Chromium for the tests of this file. Returns a function that opens a URL. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch(findChromium());
  }, 60_000);
  afterAll(() => browser.close());
  return async (url) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(url);
    return page;
  };
}

/** Serves a folder for this test, and names no charset. Returns its URL. */
export async function serve(folder) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url.split("?")[0].replace(/\/$/, "/index.html"));
    const type = { ".js": "text/javascript", ".css": "text/css" }[extname(file)] ?? "text/html";
    if (existsSync(file)) response.writeHead(200, { "Content-Type": type }).end(readFileSync(file));
    else response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}
