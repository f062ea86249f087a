// @vitest-environment jsdom
// What the kit sends is what real keyboards sent, and it presses every keyboard of the checker.
import { bindKeys } from "keyfold";
import { createKeys } from "keyfold/testing";
import { expect, onTestFinished, test } from "vitest";
import { LAYOUT_TABLES } from "../../src/check/layout-tables.ts";
import { recorded, reported } from "../fixtures/keystrokes/cases.js";

const FLAGS = ["ctrlKey", "altKey", "shiftKey", "metaKey"];
const describe = (event, isAltGr) =>
  [event.key, event.code, ...FLAGS.filter((flag) => event[flag]), isAltGr ? "AltGr" : ""].join(" ");

async function sentFor(keys, key) {
  let last;
  const note = (event) => (last = describe(event, event.getModifierState("AltGraph")));
  addEventListener("keydown", note);
  await keys.press(key).catch(({ message }) => (last = message));
  removeEventListener("keydown", note);
  return last;
}

const casesOf = (layout) =>
  recorded.filter(({ layouts, engines }) => layouts.includes(layout) && engines.includes("chromium"));
const linuxLayouts = LAYOUT_TABLES.filter(({ platform, layout }) => platform === "linux" && casesOf(layout).length);

test.each(linuxLayouts)("on $layout, key, code and modifiers are those of a recording", async ({ layout }) => {
  const keys = createKeys({ layout, platform: "linux" });
  const cases = casesOf(layout).filter(({ fires }) => fires);
  const wrong = [];
  for (const key of new Set(cases.map(({ fires }) => fires))) {
    const sent = await sentFor(keys, key);
    const recordings = cases
      .filter(({ fires }) => fires === key)
      .map(({ event }) => describe(event, event.modifierAltGraph));
    if (!recordings.includes(sent)) wrong.push(`${key}: ${sent}, not ${recordings.join(" or ")}`);
  }
  expect([cases.length > 100, wrong]).toEqual([true, []]);
});

test.each([
  ["us", "mac", "Option+X"],
  ["us", "mac", "Cmd+Option+X"],
  ["us", "mac", "Cmd+Shift+A"],
  ["us", "mac", "Option+U (dead key), as a shortcut"],
  ["de", "mac", "Option+L, typing @"],
  ["fr", "mac", "Cmd + the &/1 key"],
  ["fr", "win", "AltGr + the à/0 key, typing @"],
  ["de", "win", "Left Ctrl + left Alt + B (no AltGr character on this key)"],
  ["ru", "win", "Ctrl + QWERTY Z position"],
])("on %s for %s, it sends what was reported for %s", async (layout, platform, pressed) => {
  const { event, fires } = reported.find((each) => each.pressed === pressed);
  expect(await sentFor(createKeys({ layout, platform }), fires)).toBe(describe(event, event.modifierAltGraph));
});

test("all 44 keyboards run a letter, a digit, a symbol, a chord and a sequence", async () => {
  const wanted = ["k", "1", "?", "$mod+z", "$mod+Shift+p", "$mod+1", "Alt+x", "g i", "Numpad7", "Shift Shift"];
  onTestFinished(bindKeys(window, Object.fromEntries(wanted.map((key) => [key, () => {}]))));
  const wrong = [];
  for (const { layout, platform } of LAYOUT_TABLES) {
    const keys = createKeys({ layout, platform });
    for (const key of wanted)
      if (`${(await keys.press(key)).ran}` !== key) wrong.push(`${key} on ${layout}, ${platform}`);
  }
  expect([LAYOUT_TABLES.length, wrong]).toEqual([44, []]);
});
