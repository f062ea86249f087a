import { expect, test } from "../../setup/keys.js";

for (const framework of ["svelte", "solid"]) {
  test(`${framework}: the player has keys of its own, a slider keeps its arrows, and labels are shown`, async ({
    page,
    demo,
    keys,
  }) => {
    await demo(framework);
    await expect(page.locator("#stage kbd")).toHaveText("G Z");
    await page.focus("main");
    await keys.press("ArrowRight");
    await expect(page.locator("output")).toHaveText("Slide 1 of 3");
    await page.getByRole("button", { name: "Next" }).focus();
    await keys.press("ArrowRight ArrowRight ArrowRight ArrowLeft");
    await expect(page.locator("output")).toHaveText("Slide 2 of 3");
    await keys.press("Tab ArrowRight");
    await expect(page.getByRole("slider")).toHaveText("Volume 6");
    await expect(page.locator("output")).toHaveText("Slide 2 of 3");
    await keys.press("g z");
    await expect(page.locator("output")).toHaveText("Slide 1 of 3");
  });
}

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
