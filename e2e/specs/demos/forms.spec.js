import { expect, test } from "../../setup/keys.js";

test("a cell reports its text; Enter saves and blurs", async ({ page, demo, keys }) => {
  await demo("cell");
  const cell = page.locator("td").first();
  await cell.focus();
  await keys.press("End !");
  await expect(page.locator("#status")).toHaveText("Editing: Daily!");
  await keys.press("Enter");
  await expect(page.locator("#status")).toHaveText("Saved: Daily!");
  await expect(cell).not.toBeFocused();
  expect(await cell.innerText()).toBe("Daily!");
});

test("a tag takes Enter without submitting, and the form submits only when valid", async ({ page, demo, keys }) => {
  await demo("tags");
  await page.focus("#title");
  await keys.press("x Enter");
  await expect(page.locator("#status")).toHaveText("Add at least one tag.");
  await keys.press("Tab a Enter b , c Backspace Backspace d Enter");
  await expect(page.locator("#tags li")).toHaveText(["a", "d"]);
  expect(page.url()).not.toContain("posted");
  await keys.press("Shift+Tab Enter");
  await expect(page.locator("#status")).toHaveText("Posted: x");
});

test("a slider's and a select's handlers receive only valid, typed values", async ({ page, demo, keys }) => {
  await demo("values");
  await page.focus("#slider");
  await keys.press("ArrowRight ArrowRight ArrowRight");
  await expect(page.locator("#slider")).toHaveValue("11");
  await expect(page.locator("#received")).toHaveText("Received the number 10");
  await page.selectOption("#select", "low");
  await page.selectOption("#select", "");
  await expect(page.locator("#received")).toHaveText("Received the string low");
});

test("a group reports when focus leaves it, and not when it moves inside", async ({ page, demo, keys }) => {
  await demo("focus");
  await page.getByLabel("Street").focus();
  await keys.press("Tab Shift+Tab Tab");
  await expect(page.locator("#status")).toHaveText("Times left: 0");
  await keys.press("Tab");
  await expect(page.locator("#status")).toHaveText("Times left: 1");
});

test("only Control+click stops a button's later listeners", async ({ page, demo }) => {
  await demo("click");
  await page.click("#button", { modifiers: ["ControlOrMeta"] });
  await page.click("#button");
  await expect(page.locator("#log span")).toHaveText(["selected", "clicked", "opened"]);
});

test("the inspector shows each key, decoded", async ({ page, demo, keys }) => {
  await demo("inspector");
  await page.focus("#field");
  await keys.press("Shift+A");
  const decoded = JSON.parse(await page.textContent("#decoded"));
  expect(decoded).toEqual({
    key: "A",
    code: "KeyA",
    keyCode: 65,
    altKey: false,
    ctrlKey: false,
    metaKey: false,
    shiftKey: true,
    repeat: false,
  });
});

test("Shift+Enter adds a line to a cell, which is saved however the cell is left", async ({ page, demo, keys }) => {
  await demo("cell");
  await page.locator("td").last().focus();
  await keys.press("End Shift+Enter x");
  await page.focus("main");
  expect(await page.textContent("#status")).toBe("Saved: Monthly\nx");
});

test("the tags' complaint goes when a person types", async ({ page, demo, keys }) => {
  await demo("tags");
  await page.focus("#title");
  await keys.press("Enter");
  await expect(page.locator("#status")).toHaveText("Give it a title.");
  await keys.press("x");
  await expect(page.locator("#status")).toBeEmpty();
});

test("the autocomplete's list closes at Tab, and a blank is not booked", async ({ page, demo, keys }) => {
  await demo("autocomplete");
  await page.click("#start");
  await keys.press("b Tab");
  await expect(page.locator("#list")).toBeHidden();
  await page.fill("#city", " ");
  await keys.press("Enter");
  await expect(page.locator("dialog")).toBeVisible();
  await expect(page.locator("#booked")).toBeEmpty();
});
