import { expect, test } from "../../setup/keys.js";

const strokes = (page) => page.locator("#paper polyline");
const view = (page) =>
  page.locator("#paper g").evaluate((sheet) => {
    const { a, e, f } = new DOMMatrix(sheet.getAttribute("transform") ?? "none");
    return { scale: a, x: Math.round(e), y: Math.round(f) };
  });
const pointAt = (page, x, y) => page.locator("#paper").hover({ position: { x, y } });

async function draw(page) {
  await pointAt(page, 200, 280);
  await page.mouse.down();
  await pointAt(page, 260, 300);
  await page.mouse.up();
}

test.beforeEach(async ({ page, demo }) => {
  await demo("drawing");
  await page.focus("main");
});

test("a tap changes the tool, a second tap changes it back, and a hold borrows one", async ({ page, keys }) => {
  const tool = page.locator("#tool");
  await keys.press("m");
  await expect(tool).toHaveText("Marker");
  await keys.press("b b");
  await expect(tool).toHaveText("Marker");
  await keys.hold("e", async () => {
    await draw(page);
    await page.waitForTimeout(400);
  });
  await expect(tool).toHaveText("Marker");
  await expect(strokes(page).last()).toHaveAttribute("stroke", "#ffffff");
});

for (const key of ["Space", "MouseMiddle"]) {
  test(`${key} pans while it is held`, async ({ page, keys }) => {
    await pointAt(page, 100, 100);
    await keys.hold(key, () => pointAt(page, 150, 130));
    await pointAt(page, 20, 20);
    expect(await view(page)).toEqual({ scale: 1, x: 50, y: 30 });
    await expect(strokes(page)).toHaveCount(2);
  });
}

test("$mod+Wheel zooms the paper", async ({ page, keys }) => {
  await pointAt(page, 100, 100);
  await keys.press("$mod+WheelUp");
  await expect(page.locator("#scale")).not.toHaveText("100%");
  expect((await view(page)).scale).toBeGreaterThan(1);
});

test("Alt+click picks the colour under the pointer, and draws nothing", async ({ page, keys }) => {
  await pointAt(page, 90, 60);
  await keys.press("Alt+MouseLeft");
  await expect(page.locator("#colour")).toHaveValue("#f0a020");
  await draw(page);
  await expect(strokes(page)).toHaveCount(3);
  await expect(strokes(page).last()).toHaveAttribute("stroke", "#f0a020");
});

test("$mod+z and the back button undo, and the page stays", async ({ page, keys, browserName }) => {
  await draw(page);
  await keys.press("$mod+z");
  await expect(strokes(page)).toHaveCount(2);
  if (browserName !== "chromium") return;
  await keys.press("MouseBack");
  await expect(strokes(page)).toHaveCount(1);
  await expect(page).toHaveURL(/drawing/);
});

test("the help lists the mouse, and its search finds it", async ({ page, keys }) => {
  await keys.press("?");
  const rows = page.locator("keyfold-help [part~=row]:visible");
  await expect(rows.filter({ hasText: "Pick a colour" })).toContainText("Click");
  await expect(rows.filter({ hasText: "Zoom" })).toContainText("Wheel");
  await page.getByRole("searchbox").fill("middle");
  await expect(rows).toHaveText([/Pan/]);
});

test("the settings give a command a button, which is there after a reload", async ({ page, keys }) => {
  await keys.press("$mod+,");
  await page.getByRole("button", { name: "Change: Eraser" }).click();
  await keys.press("Shift+MouseMiddle");
  await expect(page.locator("keyfold-settings [part~=row]", { hasText: "Eraser" })).toContainText("Middle click");
  await page.reload();
  await pointAt(page, 100, 100);
  await keys.press("Shift+MouseMiddle");
  await expect(page.locator("#tool")).toHaveText("Eraser");
});
