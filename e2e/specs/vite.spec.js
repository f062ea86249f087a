import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import keyfold from "../../dist/plugins/vite/plugin.js";
import { createProject } from "../../test/setup/folders.js";
import { expect, test } from "../setup/test.js";

const keymapWith = (key) => `// Keys\n[\n  { "key": "${key}", "command": "count", "when": "!paused" },\n]`;

// Firefox reports the module that failed to compile.
test.use({ expectedError: /Loading module from .*keys\.json/ });

test.describe.configure({ retries: 0 });

let app;
let server;
const config = () => ({ root: app.path, configFile: false, logLevel: "silent", plugins: [keyfold()] });
const listening = { host: "127.0.0.1", port: 0 };

test.beforeEach(() => {
  app = createProject({
    "index.html": '<p tabindex="0">0</p><script type="module" src="./main.js"></script>',
    "keys.json": keymapWith("$mod+e"),
    "main.js": `import { bind } from "keyfold";
      import keymap from "./keys.json?keymap";
      const counter = document.querySelector("p");
      bind(window, keymap, { commands: { count: () => counter.textContent++ } });
      counter.focus();`,
  });
});

test.afterEach(async () => {
  await server?.close();
  server = undefined;
  app.remove();
});

async function open(page) {
  await page.goto(server.resolvedUrls.local[0]);
  await expect(page.locator("p")).toBeFocused();
}

test("one build, with no validator or parser in it, serves every platform", async ({ page, press }) => {
  await build(config());
  const [script] = readdirSync(join(app.path, "dist/assets"));
  expect(readFileSync(join(app.path, "dist/assets", script), "utf8")).not.toMatch(
    /valibot|unknown key|expected |did you mean/,
  );

  server = await preview({ ...config(), preview: listening });
  for (const [platform, right, wrong] of [
    ["Win32", "Control+e", "Meta+e"],
    ["MacIntel", "Meta+e", "Control+e"],
  ]) {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, "platform", { value, configurable: true }),
      platform,
    );
    await open(page);
    await press(right);
    await expect(page.locator("p")).toHaveText("1");
    await press(wrong);
    await expect(page.locator("p")).toHaveText("1");
  }
});

test("a bad file fails the build at its line", async () => {
  app.write("keys.json", keymapWith("entr"));
  await expect(build(config())).rejects.toThrow(/keys\.json:3:12.*did you mean "Enter"/s);
});

test("a save that comes right after another is not missed", async ({ page }) => {
  // The second write comes as soon as the first is reported, when the watcher is deaf.
  let reports = 0;
  const formatter = {
    name: "formatter",
    handleHotUpdate: () => void (reports++ || app.write("keys.json", keymapWith("y"))),
  };
  server = await (await createServer({ ...config(), plugins: [keyfold(), formatter], server: listening })).listen();
  await open(page);
  app.write("keys.json", keymapWith("x"));
  await expect.poll(() => reports).toBeGreaterThan(1);
});

test("saving updates the keys in the running page, and a bad file shows in the overlay", async ({ page, press }) => {
  server = await (await createServer({ ...config(), server: listening })).listen();
  const heard = (text) => page.waitForEvent("console", (message) => message.text().includes(text));
  await Promise.all([heard("connected"), open(page)]);
  await press("ControlOrMeta+e");

  const updated = heard("hot updated");
  app.write("keys.json", keymapWith("x"));
  await updated;
  await press("ControlOrMeta+e", "x");
  // A reload would have started the count again.
  await expect(page.locator("p")).toHaveText("2");

  app.write("keys.json", keymapWith("entr"));
  await expect(page.locator("vite-error-overlay .file")).toContainText("keys.json:3:12");
});

test("saving JSON that a TypeScript keymap imports through an alias updates the keys too", async ({ page, press }) => {
  app.write("main.js", app.read("main.js").replace("keys.json", "keys.ts"));
  app.write("key.json", '"x"');
  app.write(
    "keys.ts",
    `import { defineKeymap } from "keyfold"; import key from "@/key.json";
    export default defineKeymap([{ key, command: "count" }]);`,
  );
  const resolve = { alias: { "@": app.path } };
  server = await (await createServer({ ...config(), resolve, server: listening })).listen();
  const heard = (text) => page.waitForEvent("console", (message) => message.text().includes(text));
  await Promise.all([heard("connected"), open(page)]);
  await press("x");

  const updated = heard("hot updated");
  app.write("key.json", '"y"');
  await updated;
  await press("x", "y");
  await expect(page.locator("p")).toHaveText("2");
});
