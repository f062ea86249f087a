import { caretOf, expect, test } from "../../setup/keys.js";

test.beforeEach(async ({ page, demo, keys }) => {
  await demo("autocomplete");
  await page.focus("#start");
  await keys.press("Enter b e r");
});

test("Up and Down leave the caret where it is", async ({ page, keys }) => {
  await keys.press("ArrowLeft");
  for (const [key, city] of [
    ["ArrowDown", "Berlin"],
    ["ArrowUp", "Bergen"],
  ]) {
    await keys.press(key);
    await expect(page.locator("[aria-selected=true]")).toHaveText(city);
    expect(await caretOf(page.locator("#city"))).toBe(2);
  }
});

test("Enter picks while the list is open, and submits when it is not", async ({ page, keys }) => {
  await keys.press("Enter");
  await expect(page.locator("#city")).toHaveValue("Bergen");
  await expect(page.locator("#booked")).toBeEmpty();
  await keys.press("Enter");
  await expect(page.locator("#booked")).toHaveText("Booked: Bergen");
});

test("Escape closes the list first and the dialog second", async ({ page, keys }) => {
  await keys.press("Escape");
  await expect(page.locator("#list")).toBeHidden();
  await expect(page.locator("#dialog")).toBeVisible();
  await keys.press("Escape");
  await expect(page.locator("#dialog")).toBeHidden();
});

test("an arrow opens the list again", async ({ page, keys }) => {
  await keys.press("Escape ArrowDown");
  await expect(page.locator("#list")).toBeVisible();
});
