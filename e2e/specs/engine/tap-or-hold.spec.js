import { expect, test } from "../../setup/pointer.js";

const HOLD = ["down", "hold", "end"];

test.beforeEach(async ({ start, page }) => {
  await start(() => {
    const parts = { down: note("down"), tap: note("tap"), hold: () => note("hold")() ?? note("end") };
    const [slow, quick] = [60_000, 20].map((after) => tapOrHold({ ...parts, after }));
    window.unbind = bindKeys(window, { t: slow, MouseMiddle: slow, h: quick, "Alt+MouseLeft": quick });
  });
  await page.click("#side");
});

for (const [tapped, held] of [
  ["t", "h"],
  ["MouseMiddle", "Alt+MouseLeft"],
]) {
  test(`${tapped} is a tap when it comes up in time, and its repeats run nothing`, async ({ keys, seen }) => {
    await keys.hold(tapped, async () => expect(await seen()).toEqual(["down"]), { repeats: tapped === "t" ? 3 : 0 });
    expect(await seen()).toEqual(["tap"]);
  });

  test(`${held} is a hold by the clock, which ends when it comes up`, async ({ page, keys, seen }) => {
    await keys.hold(held, () => page.waitForFunction(() => seen.includes("hold")), { repeats: 0 });
    expect(await seen()).toEqual(HOLD);
  });

  for (const [name, end] of [
    ["a blur", "dispatchEvent(new Event('blur'))"],
    ["unbinding", "unbind()"],
  ]) {
    test(`${name} is no tap of ${tapped}`, async ({ page, keys, seen }) => {
      await keys.hold(tapped, () => page.evaluate(end));
      expect(await seen()).toEqual(["down"]);
    });

    test(`${name} ends a hold of ${held}`, async ({ page, keys, seen }) => {
      await keys.hold(
        held,
        async () => {
          await page.waitForFunction(() => seen.includes("hold"));
          await page.evaluate(end);
          expect(await seen()).toEqual(HOLD);
        },
        { repeats: 0 },
      );
      expect(await seen()).toEqual([]);
    });
  }
}
