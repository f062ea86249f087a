// What the settings and the help show.
import { createKeys } from "keyfold/playwright";
import { accessibilityProblems, expect, test } from "../../setup/test.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const row = (page, name) => page.locator("keyfold-settings [part=row]", { hasText: name });
const MARKUP = "<main><h1>Mail</h1><keyfold-settings></keyfold-settings><keyfold-help></keyfold-help></main>";

function open() {
  const defaults = defineKeymap([
    { key: "$mod+,", command: "settings" },
    { key: "Shift+ArrowDown", command: "extend" },
    { key: "$mod+Shift+k $mod+s", command: "keep", description: "Keep all the open drafts for later" },
    { key: [], command: "print" },
  ]);
  window.keymap = $("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "keys" });
  bind(window, keymap, { commands() {} });
}

test("a row at rest is a name and its keys, and nothing that is empty takes room", async ({ page, blank }) => {
  await blank(MARKUP, open);
  await page.mouse.move(0, 0);
  const canHover = await page.evaluate(() => matchMedia("(hover: hover)").matches);
  await expect(button(page, "Unbind: extend")).toHaveCSS("opacity", canHover ? "0" : "1");
  for (const reveal of [() => row(page, "extend").hover(), () => button(page, "Change: extend").focus()]) {
    await page.mouse.move(0, 0);
    await reveal();
    await expect(button(page, "Add: extend")).toHaveCSS("opacity", "1");
  }
  for (const name of ["Reset: extend", "Unbind: print", "Only changed"])
    await expect(button(page, name)).toHaveCount(0);
  expect((await page.locator("[part=status]").boundingBox()).height).toBeLessThanOrEqual(1);
});

test("on a touch screen a row's buttons always show", async ({ page, blank, devtools }) => {
  await devtools.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await blank(MARKUP, open);
  await expect(button(page, "Unbind: extend")).toHaveCSS("opacity", "1");
});

test("a changed row is marked, and a filter shows only those", async ({ page, blank }) => {
  await blank(MARKUP, open);
  await page.evaluate(() => keymap.rebind("extend", "F2") ?? keymap.rebind("print", "F4"));
  await expect(page.getByRole("img", { name: "Changed" })).toHaveCount(2);
  const names = page.locator("[part=name]:visible");
  await button(page, "Only changed").click();
  await expect(names).toHaveText(["extend", "print"]);
  await page.getByRole("searchbox").fill("pri");
  await expect(names).toHaveText(["print"]);
  await page.getByRole("searchbox").fill("");
  await button(page, "Reset: print").press("Enter");
  await expect(button(page, "Change: print")).toBeFocused();
  await button(page, "Only changed").click();
  await expect(names).toHaveCount(4);
});

test("at 380 px every row has the same shape, and nothing overflows", async ({ page, blank }) => {
  await page.setViewportSize({ width: 380, height: 700 });
  await blank(MARKUP, open);
  const shapes = await page.locator("[part=row]").evaluateAll((rows) =>
    rows.map((each) => {
      const [name, keys] = ["name", "keys"].map((part) => each.querySelector(`[part=${part}]`).getBoundingClientRect());
      return [Math.round(keys.left), keys.top >= name.bottom - 1, each.scrollWidth <= each.clientWidth];
    }),
  );
  expect(shapes).toEqual(shapes.map(() => [shapes[0][0], true, true]));
});

for (const [platform, labels, settings, extend, arrow] of [
  ["a PC", undefined, ["Ctrl", ","], ["Shift", "↓"], "Down"],
  ["a Mac", undefined, ["⌘", ","], ["⇧", "↓"], "Down"],
  ["a PC, translated,", { "Ctrl+,": "Strg+,", "Shift+Down": "Umschalt+Ab" }, ["Strg", ","], ["Umschalt", "↓"], "Ab"],
]) {
  test(`on ${platform} each key has a cap, and an arrow is drawn and named`, async ({ page, blank }) => {
    if (platform === "a Mac") await createKeys(page, { platform: "mac" });
    await blank(MARKUP, open);
    await page.evaluate((texts) => {
      $("keyfold-help").labels = { key: (label) => texts?.[label] ?? label };
      $("keyfold-help").open = true;
    }, labels);
    const rows = page.locator("keyfold-help li");
    await expect(rows.nth(0).locator("[part=key]")).toHaveText(settings);
    await expect(rows.nth(1).locator("[part=key]")).toHaveText(extend);
    await expect(rows.nth(1).getByRole("img")).toHaveAccessibleName(arrow);
  });
}

test("a translation with spaces around each plus keeps the plus key", async ({ page, blank }) => {
  await blank(MARKUP, open);
  await page.evaluate(() => {
    keymap.rebind("print", ["Control++", "Control+NumpadAdd"]);
    $("keyfold-settings").labels = { key: (label) => label.replaceAll("+", " + ") };
  });
  await expect(row(page, "print").locator("[part=key]")).toHaveText(["Ctrl", "+", "Ctrl", "Num +"]);
});

test("a key is found by its role, its label and its cap, and a click on each changes it", async ({
  page,
  blank,
  press,
}) => {
  await blank(MARKUP, open);
  for (const [target, key] of [
    [button(page, "Change: extend"), "F2"],
    [page.getByLabel("Change: extend", { exact: true }), "F4"],
    [row(page, "extend").locator("[part=key]"), "F8"],
  ]) {
    await target.click();
    await expect(button(page, "Cancel: extend")).toBeFocused();
    await press(key);
    await expect(button(page, "Change: extend")).toHaveText(key);
  }
});

for (const [andThen, isFirstOnTheLeft] of [
  ["then", true],
  ["ואז", false],
]) {
  test(`in a right-to-left page, a sequence runs the way that "${andThen}" is read`, async ({ page, blank }) => {
    await blank(`<div dir=rtl>${MARKUP}</div>`, open);
    await page.evaluate((word) => {
      $("keyfold-settings").labels = $("keyfold-help").labels = { andThen: word };
      $("keyfold-help").open = true;
    }, andThen);
    for (const tag of ["keyfold-settings", "keyfold-help"]) {
      const caps = page.locator(`${tag} [part=key]`);
      const [first, second] = await Promise.all(
        [/^K$/, /^S$/].map((hasText) => caps.filter({ hasText }).boundingBox()),
      );
      expect([first.y === second.y, first.x < second.x], tag).toEqual([true, isFirstOnTheLeft]);
    }
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`a changed row, a question and the help pass axe in ${colorScheme}`, async ({
    page,
    blank,
    press,
    browserName,
  }) => {
    test.skip(browserName !== "chromium", "axe runs in Chromium");
    await page.emulateMedia({ colorScheme });
    await blank(MARKUP, open);
    await button(page, "Unbind: extend").click();
    await button(page, "Only changed").click();
    await button(page, "Change: extend").click();
    expect(await accessibilityProblems(page)).toEqual([]);
    await press("ControlOrMeta+,");
    await expect(button(page, "Use anyway")).toBeVisible();
    expect(await accessibilityProblems(page)).toEqual([]);
    await page.evaluate(() => ($("keyfold-help").open = true));
    expect(await accessibilityProblems(page)).toEqual([]);
  });
}
