import { expect, test } from "../../setup/keys.js";

test.beforeEach(async ({ page, demo }) => {
  await demo("mail");
  await page.focus("main");
});

test("j and k move, and Space peeks while it is held", async ({ page, keys }) => {
  await keys.press("j j k");
  await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
  await keys.hold("Space", () => expect(page.locator(".messages p")).toContainText("It starts at ten"));
  await expect(page.locator(".messages p")).toHaveCount(0);
});

test("g shows what can follow it, until the wait ends", async ({ page, keys }) => {
  await keys.press("g");
  await expect(page.locator("#next span")).toHaveText(["I Go to Inbox", "S Go to Starred", "D Go to Drafts"]);
  await expect(page.locator("#next")).toBeEmpty();
  await keys.press("g s");
  await expect(page.locator(".messages li")).toHaveCount(1);
  await keys.press("g i");
  await expect(page.locator(".messages li")).toHaveCount(5);
});

test("typing triggers nothing, while $mod+s and $mod+k work from a field", async ({ page, keys }) => {
  await keys.press("c g i Space j");
  await expect(page.locator("#draft")).toHaveValue("gi j");
  await expect(page.locator("[part=keystrokes]")).toContainText("<textarea#draft> keeps this key");
  await keys.press("$mod+s $mod+k");
  await expect(page.locator("#status")).toHaveText("Draft saved");
  await expect(page.locator("#search")).toBeFocused();
});

test("s stars a message, and g d goes to the drafts", async ({ page, keys }) => {
  await keys.press("g s");
  await keys.pressCommand("star");
  await expect(page.locator(".messages li")).toHaveCount(0);
  await keys.press("c h i $mod+s Escape g d");
  await expect(page.locator(".messages li").last()).toContainText("hi");
});

for (const platform of ["mac", "win"]) {
  for (const layout of ["us", "de", "fr", "ru"]) {
    test.describe(`${layout} on ${platform}`, () => {
      test.use({ keyboard: { layout, platform } });
      test.skip(
        ({ browserName }) => browserName !== "chromium" && layout !== "us",
        "only Chromium takes another layout",
      );

      test("a letter, a sequence, a symbol and a chord", async ({ page, keys }) => {
        await keys.press("j");
        await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
        expect(await keys.press("g s")).toEqual({ ran: ["go"], prevented: true });
        await expect(page.locator(".messages li")).toHaveCount(1);
        await keys.press("$mod+k");
        await expect(page.locator("#search")).toBeFocused();
        await keys.press("Escape ?");
        await expect(page.locator("#help dialog")).toContainText(platform === "mac" ? "⌘" : "Ctrl");
        await keys.press("Escape $mod+,");
        await expect(page.locator("#dialog")).toBeVisible();
      });
    });
  }
}
