import { expect, test } from "../../setup/pointer.js";

const log = (page) => () => page.evaluate("seen");

test("Wheel gets every event and stops the scrolling, and an unbound wheel scrolls", async ({ start, page, keys }) => {
  await start(() => void bindKeys(window, { "Alt+Wheel": ({ deltaY }) => void seen.push(Math.sign(deltaY)) }));
  await page.hover("#canvas");
  await keys.hold("Alt", async () => {
    for (const delta of [5, -7, 120]) await page.mouse.wheel(0, delta);
  });
  await expect.poll(log(page)).toEqual([1, -1, 1]);
  expect(await page.evaluate("scrollY")).toBe(0);
  await keys.press("WheelDown");
  await page.waitForFunction(() => scrollY > 0);
});

test("a direction runs once for each notch, before Wheel, and over a field too", async ({ start, page, pressAt }) => {
  await start(() => void bindKeys(window, { WheelUp: note("up"), WheelDown: note("down"), Wheel: note("any") }));
  await pressAt("#field", "WheelDown", "WheelUp", "WheelLeft");
  await page.mouse.wheel(0, 240);
  await expect.poll(log(page)).toEqual(["down", "up", "any", "down", "down"]);
});

test("a trackpad's small steps add up, and none of them scrolls", async ({ start, page }) => {
  await start(() => void bindKeys($("#canvas"), { WheelDown: note("down") }));
  await page.hover("#canvas");
  for (let step = 0; step < 12; step++) await page.mouse.wheel(0, 10);
  await expect.poll(log(page)).toEqual(["down"]);
  expect(await page.evaluate("scrollY")).toBe(0);
});

test("Shift does not turn it sideways", async ({ start, page, keys }) => {
  await start(() => void bindKeys(window, { "Shift+WheelDown": note("down"), "Shift+WheelRight": note("right") }));
  await page.hover("#canvas");
  await keys.hold("Shift", () => page.mouse.wheel(120, 0));
  await expect.poll(log(page)).toEqual(["down"]);
});
