// The Playwright examples of docs/testing.md, with the packed package and the app's own Playwright.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findChromium } from "../../e2e/setup/browsers.js";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();

const blocks = readFileSync("docs/testing.md", "utf8").matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms);
const examples = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));

const use = `workers: 2, fullyParallel: true, use: ${JSON.stringify({ launchOptions: findChromium() })},`;
const CONFIG = examples["playwright.config.js"]
  .replace("reporter:", `${use} reporter:`)
  .replace("npx vite", "node node_modules/vite/bin/vite.js");
const APP = {
  "index.html": '<!doctype html><title></title><script type="module" src="./main.js"></script>',
  "main.js": examples["main.js"],
  "shortcuts.js": examples["shortcuts.js"],
  // Otherwise Vite finds the dependencies while a test runs, and reloads its page.
  "vite.config.js": "export default { optimizeDeps: { noDiscovery: true } };",
};

const playwright = (app, ...args) => app.run("node", "node_modules/@playwright/test/cli.js", "test", ...args);

test("from an ESM config they pass and cover every binding, and a run of fewer fails the threshold", () => {
  const files = { ...APP, "playwright.config.js": CONFIG, "shortcuts.spec.js": examples["shortcuts.spec.js"] };
  // Playwright kills Vite, whose lock on the project can outlast it for a moment. So each run has a project of its own.
  const newApp = () => createApp(files, ["@playwright/test", "vite"]);
  expect(playwright(newApp())).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 passed.*4 of 4 bindings ran/s),
  });
  expect(playwright(newApp(), "--grep=symbol")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 passed.*3 of 4 bindings ran \(75%\)\.\s+Never ran in "Mail":\s+peek {2}Space/s),
  });
});

test("from a CommonJS config in TypeScript, merged with the app's own fixtures", () => {
  const spec = `import { mergeTests, test as base } from "@playwright/test";
    import { expect, test as kit } from "keyfold/playwright";
    const test = mergeTests(base.extend<{ home: string }>({ home: "/" }), kit);
    test("merged", async ({ page, keys, home }) => {
      await page.goto(home);
      await expect(page).toHaveTitle("Mail");
      expect((await keys.press("g i")).ran).toEqual(["inbox"]);
    });`;
  const files = {
    ...APP,
    "package.json": "{}",
    "playwright.config.ts": CONFIG.replace("100", "25"),
    "a.spec.ts": spec,
  };
  const { status, stdout, stderr } = playwright(createApp(files, ["@playwright/test", "vite"]));
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/1 passed.*1 of 4 bindings ran/s)]);
});

test("a production build has nothing of expose", () => {
  const app = createApp(APP, ["vite"]);
  function hasExpose(mode) {
    succeed(app, "node", "node_modules/vite/bin/vite.js", "build", "--mode", mode);
    return readdirSync(join(app.path, "dist/assets")).some((name) =>
      app.read(`dist/assets/${name}`).includes("__keyfoldExposed"),
    );
  }
  expect([hasExpose("test"), hasExpose("production")]).toEqual([true, false]);
});
