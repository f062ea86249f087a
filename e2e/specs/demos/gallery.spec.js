import { nameOf, sections } from "../../gallery/demos.js";
import { accessibilityProblems, expect, test } from "../../setup/keys.js";

for (const [file, title, ...keymaps] of Object.values(sections).flat()) {
  test(`${title} shows its files and the inspector, and passes axe`, async ({ page, demo, keys, browserName }) => {
    await demo(nameOf(file));
    await expect(page.locator("#sources summary")).toHaveText([
      ...keymaps.map((name) => `keymaps/${name}`),
      `e2e/demos/${file}`,
    ]);
    await page.focus("main");
    await keys.press("F2");
    await expect(page.locator("[part=keystrokes] kbd")).toHaveText("F2");
    for (const colorScheme of browserName === "chromium" ? ["light", "dark"] : []) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityProblems(page)).toEqual([]);
    }
  });
}

test("the gallery works by keyboard alone", async ({ page, demo, keys }) => {
  await demo("todo");
  await page.focus(".skip");
  await keys.press("Tab Tab Enter");
  await expect(page.locator(".board")).toHaveCount(2);
  await page.focus(".skip");
  await keys.press("Enter Tab");
  await expect(page.locator(".board").first()).toBeFocused();
});
