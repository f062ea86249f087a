// The recipes of the manual, as they are written there, with real key presses.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { fromSource } from "../setup/alias.js";
import { expect, test } from "../setup/test.js";

const sections = readFileSync("docs/recipes.md", "utf8").split(/^## /m);

/** Opens a page with this markup, and runs the recipe under that heading in it. */
async function cook(page, heading, markup = "") {
  const [, language, code] = /```(\w+)\n(.*?)```/s.exec(sections.find((section) => section.startsWith(heading)));
  const contents = {
    ts: code,
    json: `import { bind, defineKeymap } from "keyfold"; bind(window, defineKeymap(${code}), { commands: ({ args }) => seen.push(args) });`,
    tsx: `import { createRoot } from "react-dom/client"; ${code.replace("export default", "const Recipe =")}; createRoot(root).render(<Recipe />);`,
  }[language];
  const stdin = { contents, loader: "tsx", resolveDir: "." };
  const { outputFiles } = await build({ stdin, plugins: [fromSource], bundle: true, jsx: "automatic", write: false });
  await page.goto("data:text/html,<div id=root></div>");
  await page.evaluate((html) => {
    document.body.insertAdjacentHTML("beforeend", html);
    const note = (text) => () => void window.seen.push(text);
    Object.assign(window, {
      seen: [],
      cancel: note("cancel"),
      send: note("send"),
      input: document.querySelector("input"),
    });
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
