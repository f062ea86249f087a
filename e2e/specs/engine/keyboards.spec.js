import { casesByPlatform } from "../../../test/fixtures/keystrokes/cases.js";
import { failures } from "../../../test/fixtures/keystrokes/replay.js";
import { compose, expect, test } from "../../setup/test.js";

for (const [platform, cases] of Object.entries(casesByPlatform)) {
  test(`the keystroke cases for ${platform}`, async ({ page, blank }) => {
    await page.addInitScript((value) => Object.defineProperty(navigator, "platform", { value }), platform);
    await blank("");
    const attach = (element, keys, ran) =>
      bindKeys(element, Object.fromEntries(keys.map((key) => [key, () => ran(key)])));
    expect(await page.evaluate(`(${failures})(${JSON.stringify(cases)}, ${attach})`)).toEqual([]);
  });
}

test("Shift+Space is not Space, and Numpad1 is narrower than 1", async ({ page, blank, press, seen, devtools }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    bindKeys($("p"), { Numpad1: { run: note("Numpad1"), stopPropagation: false } });
    bindKeys(window, { Space: note("Space"), 1: note("1") });
  });
  await page.click("p");
  await press("Shift+Space", "Space", "Digit1");
  await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key: "1", code: "Numpad1", isKeypad: true });
  expect(await seen()).toEqual(["Space", "1", "Numpad1", "1"]);
});

test("no key, not even a pattern, runs during a composition", async ({ blank, press, seen, devtools }) => {
  await blank("<input>", () => {
    bindKeys($("input"), { F2: note("F2"), "(F[0-9])": note("pattern") });
    $("input").focus();
  });
  await compose(devtools, "にほ");
  await press("F2", "F4");
  expect(await seen()).toEqual([]);
  await devtools.send("Input.insertText", { text: "日本" });
  await press("F2");
  expect(await seen()).toEqual(["pattern"]);
});
