import { caretOf, expect, test } from "../../setup/keys.js";

test("problems show in place, and the good bindings run", async ({ page, demo, keys }) => {
  await demo("playground");
  await page.fill("#editor", '[{ "key": "x", "command": "cut", "args": 1 },\n{ "key": "entr", "command": "pick" }]');
  await expect(page.locator("#problems")).toContainText('2:10 unknown key "entr" in "entr"; did you mean "Enter"?');
  await page.focus("#pad");
  await keys.press("x");
  await expect(page.locator("#ran")).toHaveText("Ran cut 1");

  await page.click("#problems button");
  expect(await caretOf(page.locator("#editor"))).toBe(55);
  await keys.press("ArrowRight ArrowRight ArrowRight ArrowRight e");
  await expect(page.locator("#problems")).toBeEmpty();
  await page.focus("#pad");
  await keys.press("Enter");
  await expect(page.locator("#ran")).toHaveText("Ran pick");
});

test("a key that a layout cannot press is named", async ({ page, demo }) => {
  await demo("playground");
  await expect(page.locator("#problems")).toContainText(/"\$mod\+\]" cannot be pressed.*de \(Windows\)/);
  await page.selectOption("#layout", "us");
  await expect(page.locator("#problems")).not.toContainText("cannot be pressed");
});

test("an edit outlasts a reload, a warning has its line, and the caret is right under tabs", async ({ page, demo }) => {
  await demo("playground");
  const text = '[\n\t\t{ "key": "entr" },\n{ "key": "$mod+w", "command": "close" }]';
  await page.fill("#editor", text);
  await page.reload();
  await expect(page.locator("#editor")).toHaveValue(text);
  await expect(page.locator("#problems button").last()).toContainText(/^3:1 .*reserved/);
  expect(await page.locator("#problems pre").first().textContent()).toContain(`\n\t\t${" ".repeat(9)}^`);

  await page.fill("#editor", "{}");
  await expect(page.locator("#problems")).toContainText("Write a list, such as");
  await page.click("#reset");
  await expect(page.locator("#editor")).toHaveValue(/inbox/);
});
