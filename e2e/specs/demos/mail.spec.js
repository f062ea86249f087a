import { expect, test } from "../../setup/test.js";

test.beforeEach(async ({ page, demo }) => {
  await demo("mail");
  await page.focus("main");
});

test("j and k move, and Space peeks while it is held", async ({ page, press }) => {
  await press("j", "j", "k");
  await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
  await page.keyboard.down("Space");
  await expect(page.locator(".messages p")).toContainText("It starts at ten");
  await page.keyboard.up("Space");
  await expect(page.locator(".messages p")).toHaveCount(0);
});

test("g shows what can follow it, until the wait ends", async ({ page, press }) => {
  await press("g");
  await expect(page.locator("#next span")).toHaveText(["I Go to Inbox", "S Go to Starred", "D Go to Drafts"]);
  await expect(page.locator("#next")).toBeEmpty();
  await press("g", "s");
  await expect(page.locator(".messages li")).toHaveCount(1);
  await press("g", "i");
  await expect(page.locator(".messages li")).toHaveCount(5);
});

test("typing triggers nothing, while $mod+s and $mod+k work from a field", async ({ page, press }) => {
  await press("c", "g", "i", "Space", "j");
  await expect(page.locator("#draft")).toHaveValue("gi j");
  await expect(page.locator("[part=keystrokes]")).toContainText("<textarea#draft> keeps this key");
  await press("ControlOrMeta+s", "ControlOrMeta+k");
  await expect(page.locator("#status")).toHaveText("Draft saved");
  await expect(page.locator("#search")).toBeFocused();
});
