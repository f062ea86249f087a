import { createKeys } from "keyfold/playwright";
import { expect, openedBy, test } from "../../setup/keys.js";

test("one keymap drives the page, the editor and the popup", async ({ page, demo, keys }) => {
  await demo("windows");
  await page.focus("main");
  const editor = page.frameLocator("iframe").locator("body");
  await keys.press("j e End Space j k $mod+s");
  await expect(editor).toHaveText("Start with the demo jk");
  await expect(page.locator("#status")).toHaveText("Saved Talk outline");

  const popup = await openedBy(page, () => keys.press("Escape p"));
  await popup.click("h2");
  await (await createKeys(popup)).press("j");
  await expect(popup.locator("[aria-current]")).toHaveText("Trip to Lisbon");
  await expect(editor).toHaveText("Book the night train");
  await page.click("#popOut");
  await expect(page.locator(".notes [aria-current]")).toHaveText("Trip to Lisbon");
  await keys.press("k");
  await expect(page.locator(".notes [aria-current]")).toHaveText("Talk outline");
});
