import { expect, openedBy, test } from "../../setup/test.js";

test("one keymap drives the page, the editor and the popup", async ({ page, demo, press }) => {
  await demo("windows");
  await page.focus("main");
  const editor = page.frameLocator("iframe").locator("body");
  await press("j", "e", "End", "Space", "j", "k", "ControlOrMeta+s");
  await expect(editor).toHaveText("Start with the demo jk");
  await expect(page.locator("#status")).toHaveText("Saved Talk outline");

  const popup = await openedBy(page, () => press("Escape", "p"));
  await popup.click("h2");
  await popup.keyboard.press("j");
  await expect(popup.locator("[aria-current]")).toHaveText("Trip to Lisbon");
  await expect(editor).toHaveText("Book the night train");
  await page.click("#popOut");
  await expect(page.locator(".notes [aria-current]")).toHaveText("Trip to Lisbon");
});
