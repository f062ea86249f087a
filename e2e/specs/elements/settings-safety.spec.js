// The settings lose no change unasked.
import { createKeys } from "keyfold/playwright";
import { expect, test } from "../../setup/test.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const warning = (page) => page.locator("[part=warning]:visible");
const keysOf = (page, name) =>
  page.evaluate((wanted) => keymap.commands.find(({ command }) => command === wanted).keys, name);

function open({ saved, filler = 0 } = {}) {
  if (saved) localStorage.keys = JSON.stringify(saved);
  const defaults = defineKeymap([
    { key: "F2", command: "save" },
    { key: "$mod+,", command: "open" },
    { key: ["j", "ArrowDown"], command: "next" },
    ...Array.from({ length: filler }, (_, n) => ({ key: [], command: `more ${n}` })),
  ]);
  window.keymap = $("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "keys", onIssue() {} });
  bind(window, keymap, { commands() {} });
  bindKeys(window, { F9: { run() {}, description: "Palette" } });
}
const SETTINGS = "<keyfold-settings></keyfold-settings>";

test("each key of a command is changed, added and removed on its own", async ({ page, blank, press }) => {
  await blank(SETTINGS, open);
  for (const [name, keys, expected] of [
    ["Change Down: next", ["n"], ["j", "n"]],
    ["Add: next", ["F6", "Enter"], ["j", "n", "F6"]],
    ["Unbind N: next", [], ["j", "F6"]],
    ["Unbind: next", [], ["F6"]],
  ]) {
    await button(page, name).press("Enter");
    await press(...keys);
    await expect.poll(() => keysOf(page, "next")).toEqual(expected);
    await expect(page.locator("li", { hasText: "next" }).locator(":focus")).toHaveAccessibleName(/^Change/);
  }
  await button(page, "Add: next").press("Enter");
  await press("x", "Escape");
  await expect(button(page, "Change: next")).toBeFocused();
  expect(await keysOf(page, "next")).toEqual(["F6"]);
});

test("it asks before it takes copy, undo, or a key of another keymap", async ({ page, blank, press }) => {
  await blank(SETTINGS, open);
  for (const [key, text] of [
    ["Control+c", "copy, paste or undo"],
    ["Control+Shift+Z", "copy, paste or undo"],
    ["F9", "“Palette”"],
  ]) {
    await button(page, "Change: save").click();
    await press(key);
    await expect(warning(page)).toContainText(text);
    await press("Escape");
  }
  expect(await keysOf(page, "save")).toEqual(["F2"]);
});

test("it asks before one key replaces a pattern, and says who loses a key of one", async ({ page, blank, press }) => {
  await blank(SETTINGS, () => {
    const defaults = defineKeymap([
      { key: "Alt+([1-9])", command: "tab" },
      { key: "F2", command: "save" },
    ]);
    window.keymap = $("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "keys" });
  });
  for (const [name, key, text] of [
    ["Change: tab", "F8", "Alt+1–9 stands for several keys. F8 will replace them all."],
    ["Change: save", "Alt+3", "“tab” will lose this key."],
  ]) {
    await button(page, name).click();
    await press(key);
    await expect(warning(page)).toContainText(text);
    await press("Enter");
  }
  expect([await keysOf(page, "tab"), await keysOf(page, "save")]).toEqual([["Alt+([1-9])"], ["F2"]]);
});

test("Reset asks before it takes a key back", async ({ page, blank, press }) => {
  await blank(SETTINGS, open);
  await page.evaluate(() => keymap.rebind("open", "F2"));
  await button(page, "Reset: save").click();
  await expect(warning(page)).toContainText("This takes F2 from “open”.");
  expect(await keysOf(page, "open")).toEqual(["F2"]);
  await press("Tab", "Enter");
  expect(await keysOf(page, "save")).toEqual(["F2"]);
  await button(page, "Undo").click();
  expect(await keysOf(page, "open")).toEqual(["F2"]);
});

test("Undo is in sight, outlasts a second click, and takes back only its own step", async ({ page, blank }) => {
  await blank(SETTINGS, open, { filler: 40 });
  await page.evaluate(() => keymap.rebind("save", "F3") ?? keymap.rebind("next", "n"));
  await button(page, "Reset all").dblclick();
  await button(page, "Reset all").click();
  await expect(button(page, "Undo")).toBeInViewport();
  await page.evaluate(() => keymap.rebind("open", "n"));
  await button(page, "Undo").click();
  expect(await page.evaluate(() => keymap.commands.slice(0, 3).map(({ keys }) => keys))).toEqual([["F3"], ["n"], []]);
  await expect(button(page, "Undo")).toHaveCount(0);
});

test("a file with no keymap in it is refused", async ({ page, blank }) => {
  await blank(SETTINGS, open);
  await page.evaluate(() => keymap.rebind("save", "F3"));
  for (const [index, text] of ["", " // Nothing\n", "{}", "[1, 2]", '[{ "title": "Notes" }]'].entries()) {
    await page
      .locator("[type=file]")
      .setInputFiles({ name: `${index}.json`, mimeType: "application/json", buffer: Buffer.from(text) });
    await expect(page.locator("[part=status]")).toContainText(`${index}.json was not imported`);
  }
  expect(await keysOf(page, "save")).toEqual(["F3"]);
});

test("a change to a command that is gone can be dismissed, and leaves the list in reach", async ({ page, blank }) => {
  const gone = Array.from({ length: 20 }, (_, n) => [
    { command: `-gone${n}` },
    { key: `F4 ${n % 10}`, command: `gone${n}` },
  ]);
  await blank('<keyfold-settings style="max-height:60vh"></keyfold-settings>', open, {
    saved: [...gone.flat(), { key: "F3", command: "save" }],
  });
  await page.getByRole("button", { name: /^Dismiss.*"gone7"/ }).click();
  await expect(page.locator("[part=problems] p")).toHaveCount(19);
  expect(await page.evaluate(() => localStorage.keys)).not.toContain("gone7");
  expect(await keysOf(page, "save")).toEqual(["F2", "F3"]);
  await page.mouse.move(200, 300);
  await expect(async () => {
    await page.mouse.wheel(0, 2000);
    await expect(button(page, "Change: next")).toBeInViewport({ timeout: 300 });
  }).toPass();
});

for (const [isMac, queries] of [
  [true, ["cmd+,", "⌘,", "Command + ,", "cmd"]],
  [false, ["Ctrl + ,", "control+,", "$mod+,"]],
]) {
  test(`a search understands ${queries.join(" and ")}`, async ({ page, blank }) => {
    if (isMac) await createKeys(page, { platform: "mac" });
    await blank(SETTINGS, open);
    for (const query of queries) {
      await page.getByRole("searchbox").fill(query);
      await expect(page.locator("[part=name]:visible")).toHaveText(["open"]);
    }
  });
}

test("keys read in order in right-to-left text", async ({ page, blank, press }) => {
  await blank("<keyfold-settings dir=rtl></keyfold-settings>", open);
  await page.evaluate(() => {
    $("keyfold-settings").labels = { conflict: (key) => `המקש ${key} תפוס.`, changed: (_, keys) => `מעכשיו ${keys}` };
  });
  await button(page, "Change: save").click();
  await press("Control+,");
  function isInOrder(element) {
    const lefts = [0, element.textContent.length - 1].map((at) => {
      const range = new Range();
      range.setStart(element.firstChild, at);
      range.setEnd(element.firstChild, at + 1);
      return range.getBoundingClientRect().left;
    });
    return lefts[0] < lefts[1];
  }
  expect(await warning(page).getByText("Ctrl+,", { exact: true }).evaluate(isInOrder)).toBe(true);
  await press("Tab", "Enter");
  expect(await page.locator("[part=status]").getByText("Ctrl+,", { exact: true }).evaluate(isInOrder)).toBe(true);
});

test("a sentence that is not translated reads left to right in a right-to-left page", async ({
  page,
  blank,
  press,
}) => {
  await blank("<keyfold-settings dir=rtl></keyfold-settings>", open);
  await button(page, "Change: save").click();
  await press("Control+,");
  await expect(warning(page).getByRole("alert")).toHaveCSS("direction", "ltr");
  await press("Tab", "Enter");
  await expect(page.locator("[part=status] p")).toHaveCSS("direction", "ltr");
});
