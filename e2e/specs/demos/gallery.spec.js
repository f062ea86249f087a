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

test("the first page says what keyfold is, and an unknown demo is named", async ({ page, demo }) => {
  await demo("");
  await expect(page.getByRole("link", { name: "read the manual" })).toBeVisible();
  await demo("nothing");
  await expect(page.getByRole("alert")).toHaveText('There is no demo named "nothing".');
});

test("a demo's links open its files", async ({ page, demo }) => {
  await demo("mail");
  await expect(page.locator(".files a")).toHaveText(["keymaps/mail.json", "e2e/demos/mail.ts"]);
  await page.locator(".files a").last().click();
  await expect(page.locator("#sources pre").last()).toBeInViewport();
});

for (const width of [390, 900]) {
  test(`at ${width} px the page ends where the inspector begins`, async ({ page, demo }) => {
    await page.setViewportSize({ width, height: 720 });
    await demo("mail");
    const [body, inspector] = await Promise.all(
      ["body", "[part=inspector]"].map((each) => page.locator(each).boundingBox()),
    );
    expect(body.y + body.height).toBeLessThanOrEqual(inspector.y + 1);
  });
}

for (const [name, field] of [
  ["chat", "#box"],
  ["todo", "#stage [type=text]"],
]) {
  test(`a long URL stays inside the ${name} demo`, async ({ page, demo }) => {
    await demo(name);
    if (name === "todo") await page.locator(".todos button").first().click();
    await page
      .locator(field)
      .first()
      .fill(`https://example.com/${"a".repeat(300)}`);
    await page.keyboard.press("Enter");
    const { width } = await page.locator("#stage").getByText("example.com").first().boundingBox();
    expect(width).toBeLessThan((await page.locator("#stage").boundingBox()).width);
  });
}
