// Runs the programs of e2e/programs. Each file is loaded twice: here for its steps, and in the page for its code.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { build } from "esbuild";
import { trackKeys } from "../setup/test.js";

const folder = new URL("../programs/", import.meta.url);

// A new tab for each program would take longer than the program.
const test = base.extend({
  tab: [async ({ browser }, use) => use(await browser.newPage()), { scope: "worker" }],
  page: async ({ tab }, use) => {
    const size = tab.viewportSize();
    await tab.goto("about:blank");
    const letGo = trackKeys(tab.keyboard);
    await use(tab);
    tab.removeAllListeners("pageerror");
    await letGo();
    if (tab.viewportSize().width !== size.width) await tab.setViewportSize(size);
  },
});

const scripts = new Map();

async function scriptOf(file, reactVersion, isDevelopment) {
  const id = [file, reactVersion, isDevelopment].join();
  if (!scripts.has(id)) {
    const contents = `export { settled } from "./support/timers.js";
      export { default as programs } from "./${file}";
      export { seen } from "./support/page.js";`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(folder) },
      globalName: "loaded",
      bundle: true,
      write: false,
      minifyWhitespace: true,
      jsx: "automatic",
      logLevel: "error",
      alias: reactVersion === 18 ? { react: "react-18", "react-dom": "react-dom-18" } : {},
      define: { "process.env.NODE_ENV": JSON.stringify(isDevelopment ? "development" : "production") },
    });
    scripts.set(id, `${outputFiles[0].text};window.loaded = loaded;`);
  }
  return scripts.get(id);
}

async function play(page, { steps = [], seen = [], effect }, index) {
  const program = await page.evaluateHandle((at) => window.loaded.programs[at], index);
  await program.evaluate(async ({ setup }) => void (await setup()));
  for (const [position, step] of steps.entries()) {
    if (typeof step === "string") await page.keyboard.press(step);
    else if (typeof step === "function") await step(page);
    else await program.evaluate(async ({ steps }, at) => void (await steps[at].work()), position);
  }
  // Less than a sequence's wait, so that a key that runs late does not pass for one that ran at once.
  const soon = (read) => expect.poll(read, { timeout: 700 });
  await soon(() => page.evaluate(() => window.loaded.seen)).toEqual(seen);
  if (effect) await soon(() => program.evaluate(({ effect }) => effect.of())).toEqual(effect.is);
  // Nor may anything run afterwards.
  expect(await page.evaluate(() => window.loaded.settled().then(() => window.loaded.seen))).toEqual(seen);
}

for (const file of readdirSync(folder).filter((name) => name.endsWith(".jsx"))) {
  const { default: programs } = await import(new URL(file, folder));

  test.describe(file, () => {
    for (const [index, program] of programs.entries()) {
      const { name, html = "", chromiumOnly, reactVersions, isDevelopment } = program;
      for (const version of reactVersions ?? [undefined]) {
        test(version ? `${name}, in React ${version}` : name, async ({ page, browserName }) => {
          test.skip(browserName !== "chromium" && !!chromiumOnly, chromiumOnly);
          expect(program.seen?.length || program.effect, "it would pass with no keymap bound").toBeTruthy();
          const errors = [];
          page.on("pageerror", ({ message }) => errors.push(message));
          await page.setContent(`<!doctype html><body>${html}<div id=root></div>`);
          await page.addScriptTag({ content: await scriptOf(file, version, isDevelopment) });
          await play(page, program, index);
          expect(errors).toEqual([]);
        });
      }
    }
  });
}
