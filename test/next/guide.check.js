// The app of docs/guide.md: built by Next, and worked by real key presses.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect as expectPage } from "@playwright/test";
import { expect, test } from "vitest";
import { useBrowser } from "../setup/browser.js";
import { GUIDE_FILES } from "../setup/guide.js";
import { blockOf } from "../setup/manual.js";
import { NEXT_PACKAGES, serveNext } from "../setup/next.js";
import { pack, succeed } from "../setup/pack.js";

const FROM_CREATE_NEXT_APP = [
  ...NEXT_PACKAGES,
  "typescript@5",
  "@types/react@19",
  "@types/react-dom@19",
  "@types/node@20",
];
const [, FOR_THE_TEST] = /npm install --save-dev (.*)/.exec(readFileSync("docs/guide.md", "utf8"));

const open = useBrowser();
const app = pack().installApp(
  // The page as it is in the third step must compile too.
  {
    ...GUIDE_FILES,
    "app/first-page.tsx": blockOf("guide.md", "app/page.tsx"),
    "app/first/page.tsx": blockOf("guide.md", "app/page.tsx, at first"),
  },
  [...FROM_CREATE_NEXT_APP, "radix-ui", "cmdk", ...FOR_THE_TEST.split(" ")],
);

/** Runs `next start` or `next dev` for this test, and opens the page once its keys work. */
async function visit(command) {
  const url = await serveNext(app, command);
  const page = await open(url);
  await untilKeysWork(page);
  return page;
}

async function untilKeysWork(page) {
  await expectPage(async () => {
    await page.keyboard.press("j");
    await expectPage(page.locator("li").nth(1)).toHaveAttribute("aria-current", "true", { timeout: 500 });
  }).toPass({ timeout: 60_000 });
}

test("it builds without the inspector, and its own test passes", () => {
  succeed(app, "npm", "run", "build");
  const folder = join(app.path, ".next/static/chunks");
  const code = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("");
  expect([code.includes("Use anyway"), code.includes("Keyboard inspector")]).toEqual([true, false]);
  expect(succeed(app, "npm", "test")).toContain("1 passed");
});

test("every step works by keyboard", async () => {
  const page = await visit("start");
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const [notes, title, dialog] = ["main > ul li", "h1", "[role=dialog]"].map((selector) => page.locator(selector));

  await press("n");
  await page.getByLabel("Note", { exact: true }).focus();
  await press("End", "j", "ControlOrMeta+k");
  await page.getByRole("option", { name: "Capitals" }).click();
  await expectPage(page.getByLabel("Note", { exact: true })).toBeFocused();
  await press("Escape");
  await expectPage(notes).toHaveText(["Water the plants", "Buy milk", "NEW NOTEJ"]);

  await page.getByRole("button", { name: "Actions" }).press("Enter");
  await expectPage(page.getByRole("menuitem")).toHaveText([/^Save (Ctrl\+|⌘)S$/, "New note N", "Sort notes"]);
  await expectPage(title).toHaveText("Notes (not saved)");
  await press("ControlOrMeta+s");
  await expectPage(title).toHaveText("Notes");
  await page.getByRole("menuitem", { name: "Sort notes" }).press("Enter");
  await expectPage(notes).toHaveText(["Buy milk", "NEW NOTEJ", "Water the plants"]);
  await expectPage(page.getByRole("button", { name: "Actions" })).toBeFocused();

  await press("Delete", "n");
  await expectPage(dialog).toHaveCount(0);
  await press("ControlOrMeta+k");
  await page.keyboard.type("delete");
  await expectPage(page.getByRole("option").first()).toContainText("Delete note");
  await press("Enter");
  await expectPage(page.getByRole("button", { name: "No", exact: true })).toBeFocused();
  await press("y");
  await expectPage(notes).toHaveText(["Buy milk", "NEW NOTEJ"]);

  await press("ControlOrMeta+,");
  await page.getByRole("button", { name: "Change: Sort notes" }).press("Enter");
  await press("o");
  await expectPage(page.getByRole("button", { name: "Reset: Sort notes" })).toHaveCount(1);
  await page.reload();
  await untilKeysWork(page);
  await press("o", "?");
  await expectPage(notes).toHaveText(["Buy milk", "Water the plants"]);
  await expectPage(page.locator("keyfold-help li", { hasText: "Sort notes" }).locator("kbd")).toHaveText("O");
  expect(errors).toEqual([]);
});

test("in development the inspector explains a key", async () => {
  const page = await visit("dev");
  await page.locator("[part=inspector]").waitFor();
  await page.keyboard.press("n");
  await expectPage(page.locator("[part=keystrokes]")).toContainText("Ran add on the window");
});

test("the page of the first step has a key", async () => {
  const page = await open(new URL("first", await serveNext(app, "start")).href);
  await expectPage(async () => {
    await page.keyboard.press("n");
    await expectPage(page.locator("h1")).toHaveText(/^[1-9]\d* notes/, { timeout: 500 });
  }).toPass({ timeout: 60_000 });
});
