import { compose, expect, test } from "../../setup/keys.js";

test.beforeEach(async ({ page, demo }) => {
  await demo("chat");
  await page.focus("#box");
});

test("Enter sends and adds no newline; Shift+Enter adds one", async ({ page, keys }) => {
  await keys.press("a Shift+Enter b");
  await expect(page.locator("#box")).toHaveValue("a\nb");
  await keys.press("Enter");
  await expect(page.locator("#box")).toHaveValue("");
  expect(await page.locator("#log p").allTextContents()).toEqual(["a\nb"]);
});

test("the Enter that confirms a composition does neither", async ({ page, devtools }) => {
  await compose(devtools, "にほん");
  // The input method takes this key, so it types nothing.
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    code: "Enter",
    windowsVirtualKeyCode: 13,
  });
  await devtools.send("Input.insertText", { text: "日本" });
  await expect(page.locator("#box")).toHaveValue("日本");
  await expect(page.locator("#log")).toBeEmpty();
});
