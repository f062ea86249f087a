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

test("an edit and its line break outlast a visit to another note, and a reload closes the popup", async ({
  page,
  demo,
  keys,
}) => {
  await demo("windows");
  await expect(page.locator(".summary")).not.toContainText("$mod");
  await page.focus("main");
  await keys.press("e End Shift+Enter x Escape j k");
  expect(await page.frameLocator("iframe").locator("body").innerText()).toBe("Oat milk, lemons, coffee\nx");
  await expect(page.locator("#status")).toHaveText("Not saved");
  const popup = await openedBy(page, () => keys.press("p"));
  await page.reload();
  await expect.poll(() => popup.isClosed()).toBe(true);
});
