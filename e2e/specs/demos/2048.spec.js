import { expect, test } from "../../setup/keys.js";

test.beforeEach(async ({ page, demo }) => {
  // Each new tile is then a 2, in the first empty cell.
  await page.addInitScript(() => (Math.random = () => 0));
  await demo("2048");
  await page.locator(".board").first().focus();
});

const tiles = async (page, index = 0) =>
  (await page.locator(".board").nth(index).locator("span").allTextContents()).map((text) => text || ".").join("");

const START = "22..............";

test("arrows, hjkl and wasd are one move, and R restarts", async ({ page, keys }) => {
  for (const moves of [["ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp"], [..."ljhk"], [..."dsaw"]]) {
    const boards = [];
    for (const key of [...moves, "r"]) {
      await keys.press(key);
      boards.push(await tiles(page));
    }
    expect(boards).toEqual(["2..4............", "2...........2..4", "22..........24..", "422..4..........", START]);
  }
});

test("Caps Lock makes no difference", async ({ page, devtools }) => {
  await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key: "D", code: "KeyD", text: "D" });
  expect(await tiles(page)).toBe("2..4............");
});

test("each board follows its own focus", async ({ page, keys }) => {
  await keys.press("Tab l");
  expect([await tiles(page, 0), await tiles(page, 1)]).toEqual([START, "2..4............"]);
});

test("only the game's keys stop the page from scrolling", async ({ page, keys }) => {
  await page.addStyleTag({ content: "main { height: 5000px }" });
  await keys.press("ArrowDown ArrowDown");
  // Scrolling is animated, so it needs time to show.
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await keys.press("PageDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});
