import { expect, test } from "../../setup/keys.js";

for (const framework of ["react", "vue"]) {
  test.describe(framework, () => {
    test.beforeEach(async ({ page, demo }) => {
      await demo(framework);
      await page.focus("main");
    });

    test("handlers are fresh and run once; a null ref takes no keys", async ({ page, keys }) => {
      await keys.press("Plus Plus ArrowUp Plus -");
      await expect(page.locator("output")).toHaveText("Count: 2");
      await keys.press("g z");
      await expect(page.locator("output")).toHaveText("Count: 0");
    });

    test("a ref that arrives late or moves is followed, and context is fresh", async ({ page, keys }) => {
      await page.click("#stage button");
      await page.getByLabel("First").focus();
      await keys.press("ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 1");
      await page.click("#stage button");
      await page.getByLabel("First").focus();
      await keys.press("ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 1");
      await keys.press("Tab ArrowUp ArrowUp ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 3");
    });
  });
}
