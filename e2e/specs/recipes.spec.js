// The recipes of the manual, as they are written there, with real key presses.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import vue from "@vitejs/plugin-vue";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { builtAlias } from "../setup/alias.js";
import { expect, test } from "../setup/test.js";

const sections = readFileSync("docs/recipes.md", "utf8").split(/^## /m);

/** Opens a page with this markup, and runs the recipe under that heading in it, and then any more code. */
async function cook(page, heading, markup = "", more = "") {
  const [, language, code] = /```(\w+)\n(.*?)```/s.exec(sections.find((section) => section.startsWith(heading)));
  const contents = {
    ts: code,
    json: `import { bind, defineKeymap } from "keyfold"; bind(window, defineKeymap(${code}), { commands: ({ args }) => seen.push(args) });`,
    tsx: `import { createRoot } from "react-dom/client"; ${code.replace("export default", "const Recipe =")}; createRoot(root).render(<Recipe />);`,
  }[language];
  const stdin = { contents: contents + more, loader: "tsx", resolveDir: "." };
  const { outputFiles } = await build({ stdin, bundle: true, jsx: "automatic", write: false });
  // Some recipes need a secure context, which a data URL is not.
  await page.route("**/recipe", (route) => route.fulfill({ contentType: "text/html", body: "<div id=root></div>" }));
  await page.goto("/recipe");
  await page.evaluate((html) => {
    document.body.insertAdjacentHTML("beforeend", html);
    const note = (text) => () => void window.seen.push(text);
    Object.assign(window, {
      seen: [],
      cancel: note("cancel"),
      send: note("send"),
      input: document.querySelector("input"),
      element: document.querySelector("main"),
    });
    console.log = (text) => window.seen.push(text);
  }, markup);
  await page.addScriptTag({ content: outputFiles[0].text });
}

test("zoom", async ({ page, press, seen }) => {
  await cook(page, "Zoom");
  await press("ControlOrMeta+=", "ControlOrMeta+Shift+Equal", "ControlOrMeta+NumpadAdd", "ControlOrMeta+-");
  expect(await seen()).toEqual([1, 1, 1, -1]);
});

test("a long press", async ({ page, press, seen }) => {
  await cook(page, "A long press");
  await press("Escape");
  await page.keyboard.down("Escape");
  await expect.poll(() => page.evaluate(() => window.seen.length)).toBe(1);
  await page.keyboard.down("Escape");
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 700)));
  expect(await seen()).toEqual(["cancel"]);
});

test("Escape that first clears a search field", async ({ page, press }) => {
  await cook(page, "Escape that first", "<dialog><input></dialog>");
  await page.evaluate(() => document.querySelector("dialog").showModal());
  await press("a", "Escape");
  await expect(page.locator("dialog[open] input")).toHaveValue("");
  await press("Escape");
  await expect(page.locator("dialog")).toBeHidden();
});

test("$mod+k closes cmdk", async ({ page, press }) => {
  await cook(page, "A key that closes cmdk");
  await expect(page.getByText("Commands")).toBeVisible();
  await press("Control+k");
  await expect(page.locator("[cmdk-input]")).toBeFocused();
  await press("Control+k");
  await expect(page.locator("[cmdk-root]")).toHaveCount(0);
});

test("$mod+Enter submits from a Radix Select", async ({ page, press, seen }) => {
  await cook(page, "Submitting from a Radix Select");
  await page.getByRole("combobox").focus();
  await press("ControlOrMeta+Enter");
  expect(await seen()).toEqual(["send"]);
  await expect(page.getByRole("listbox")).toHaveCount(0);
  await press("Enter");
  await expect(page.getByRole("listbox")).toHaveCount(1);
});

test("a letter starts editing a cell of MUI's Data Grid", async ({ page, press, seen }) => {
  const grid = `import { DataGrid } from "@mui/x-data-grid"; import { createRoot } from "react-dom/client";
    createRoot(root).render(<DataGrid autoHeight rows={[{ id: 1, name: "Ann" }]} columns={[{ field: "name", editable: true }]} />);`;
  await cook(page, "A data grid", "", grid);
  await press("j");
  await page.getByRole("gridcell", { name: "Ann" }).click();
  await press("j");
  await expect(page.getByRole("gridcell").getByRole("textbox")).toHaveValue("j");
  expect(await seen()).toEqual(["next"]);
});

test("a custom button and a custom slider get their keys alone", async ({ page, press, seen }) => {
  const widgets = ["button", "slider"].map(
    (role) => `<p role=${role} tabindex=0 onkeydown="event.key === 'Tab' || seen.push(role)">a</p>`,
  );
  await cook(page, "A custom button", widgets.join(""));
  await press("Space");
  await page.getByRole("button").press("Space");
  await page.getByRole("slider").press("ArrowRight");
  expect(await seen()).toEqual(["page", "button", "slider"]);
});

test("one held command on two keys stops with the last", async ({ page, seen }) => {
  await cook(page, "One held command");
  for (const key of ["w", "ArrowUp"]) await page.keyboard.down(key);
  await page.keyboard.up("w");
  expect(await seen()).toEqual(["walk"]);
  await page.keyboard.up("ArrowUp");
  expect(await seen()).toEqual(["stop"]);
});

test("a held key ends when the pointer is freed, with no key up", async ({ page, seen, browserName }) => {
  test.skip(browserName !== "chromium", "only Chromium loses that key up");
  await cook(page, "A game with pointer lock", "<main>Play</main>");
  await page.evaluate(() => document.addEventListener("pointerlockchange", () => seen.push("change")));
  await page.click("main");
  await expect.poll(seen).toEqual(["change"]);
  await page.keyboard.down("w");
  expect(await seen()).toEqual(["walk"]);
  await page.evaluate(() => document.exitPointerLock());
  await expect.poll(seen).toEqual(["stop", "change"]);
});

test("the keys of Keyboard Lock run only in full screen", async ({ page, press, seen, browserName }) => {
  test.skip(browserName !== "chromium", "only Chromium has Keyboard Lock");
  await cook(page, "Keyboard Lock", "<main>Terminal</main>");
  await press("Escape");
  await page.click("main");
  await page.waitForFunction(() => document.fullscreenElement);
  await press("Escape", "ControlOrMeta+w");
  expect(await seen()).toEqual(["cancel", "close tab"]);
});

test("a TV remote's keys run once, by name or by number", async ({ page, devtools, seen }) => {
  await cook(page, "A TV remote");
  for (const [key, windowsVirtualKeyCode] of [
    ["MediaPlayPause", 179],
    ["ColorF0Red", 403],
    ["GoBack", 461],
    ["Unidentified", 10009],
  ])
    for (const type of ["rawKeyDown", "keyUp"])
      await devtools.send("Input.dispatchKeyEvent", { type, key, windowsVirtualKeyCode });
  expect(await seen()).toEqual(["play", "record", "back", "back"]);
});

test("the help and the settings work in Vue without a warning", async ({ page, press }) => {
  const section = sections.find((each) => each.startsWith("The help and the settings in Vue"));
  const [config, panel, app] = [...section.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code);
  const body = config.replace(/^import .*/gm, "").replace("export default", "return");
  const { plugins } = new Function("vue", "keyfold", body)(vue, () => []);
  const files = {
    [resolve("e2e/ShortcutPanel.vue")]: panel,
    [resolve("e2e/App.vue")]: app,
    [resolve("e2e/recipe.js")]:
      `import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("#root");`,
  };
  const { output } = await buildWithVite({
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "recipe",
        resolveId: (id) => Object.keys(files).find((file) => file === resolve("e2e", id)),
        load: (id) => files[id],
      },
      ...plugins,
    ],
    resolve: { alias: builtAlias },
    // Vue warns only in development.
    define: { "process.env.NODE_ENV": '"development"' },
    build: { write: false, rolldownOptions: { input: resolve("e2e/recipe.js"), output: { codeSplitting: false } } },
  });
  const warnings = [];
  page.on("console", (message) => message.text().includes("Vue warn") && warnings.push(message.text()));
  await page.route("**/recipe", (route) => route.fulfill({ contentType: "text/html", body: "<div id=root></div>" }));
  await page.goto("/recipe");
  await page.addScriptTag({ content: output[0].code, type: "module" });
  await page.locator("[data-v-app]").waitFor({ state: "attached" });
  await press("?");
  await expect(page.locator("keyfold-help dialog")).toBeVisible();
  await press("Escape", "ControlOrMeta+,");
  await expect(page.getByRole("button", { name: "Change: Show shortcuts" })).toBeVisible();
  expect(warnings).toEqual([]);
});
