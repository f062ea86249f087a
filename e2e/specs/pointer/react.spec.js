import { expect, test } from "../../setup/pointer.js";

test.beforeEach(({ widget }) => widget("pointer/Canvas"));

test("in <Keys>, a child's own handler comes first, and can keep a button", async ({ pressAt, seen }) => {
  await pressAt("#child", "Alt+MouseLeft");
  expect(await seen()).toEqual(["child", "pick"]);
  await pressAt("#keeper", "Alt+MouseLeft");
  expect(await seen()).toEqual(["outer"]);
});

test("in <Keys>, the wheel is prevented although React listens passively", async ({ page, pressAt }) => {
  await pressAt("#child", "WheelDown");
  await expect.poll(() => page.evaluate("seen")).toEqual(["child", "zoom"]);
  await page.waitForTimeout(200);
  expect(await page.evaluate("scrollY")).toBe(0);
  await pressAt("#keeper", "WheelDown");
  await page.waitForFunction("scrollY > 0");
});
