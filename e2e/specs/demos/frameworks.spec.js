import { expect, test } from "../../setup/test.js";

for (const framework of ["svelte", "solid"]) {
  test(`${framework}: the player has keys of its own, a slider keeps its arrows, and labels are shown`, async ({
    page,
    demo,
    press,
  }) => {
    await demo(framework);
    await expect(page.locator("#stage kbd")).toHaveText("G Z");
    await page.focus("main");
    await press("ArrowRight");
    await expect(page.locator("output")).toHaveText("Slide 1 of 3");
    await page.getByRole("button", { name: "Next" }).focus();
    await press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
    await expect(page.locator("output")).toHaveText("Slide 2 of 3");
    await press("Tab", "ArrowRight");
    await expect(page.getByRole("slider")).toHaveText("Volume 6");
    await expect(page.locator("output")).toHaveText("Slide 2 of 3");
    await press("g", "z");
    await expect(page.locator("output")).toHaveText("Slide 1 of 3");
  });
}

for (const framework of ["react", "vue"]) {
  test.describe(framework, () => {
    test.beforeEach(async ({ page, demo }) => {
      await demo(framework);
      await page.focus("main");
    });

    test("handlers are fresh and run once; a null ref takes no keys", async ({ page, press }) => {
      await press("+", "+", "ArrowUp", "+", "-");
      await expect(page.locator("output")).toHaveText("Count: 2");
      await press("g", "z");
      await expect(page.locator("output")).toHaveText("Count: 0");
    });

    test("a ref that arrives late or moves is followed, and context is fresh", async ({ page, press }) => {
      await page.click("#stage button");
      await page.getByLabel("First").press("ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 1");
      await page.click("#stage button");
      await page.getByLabel("First").press("ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 1");
      await press("Tab", "ArrowUp", "ArrowUp", "ArrowUp");
      await expect(page.locator("output")).toHaveText("Count: 3");
    });
  });
}
