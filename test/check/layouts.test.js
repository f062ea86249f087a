import { defineKeymap } from "keyfold";
import { expect, test } from "vitest";
import { keyboardsFor, LAYOUT_NAMES } from "../../src/check/keyboard.ts";
import { layoutWarnings } from "../../src/check/layouts.ts";

const keyboards = keyboardsFor(LAYOUT_NAMES, ["mac", "win", "linux"]);

function messages(layouts, ...bindings) {
  const keymap = defineKeymap(
    bindings.map((each, index) => ({ command: `c${index}`, ...(each.key ? each : { key: each }) })),
  );
  return layoutWarnings(
    keymap,
    keyboards.filter(({ layout }) => layouts.includes(layout)),
  ).map(({ message }) => message);
}

test("a dead key", () => {
  expect(messages(["de", "us"], "`")).toEqual([
    '"`" cannot be pressed: "`" is a dead key or is missing on de (macOS, Windows, Linux)',
  ]);
});

test("a chord that needs AltGr under Control", () => {
  expect(messages(["de", "us"], "$mod+]")).toEqual([expect.stringMatching(/needs AltGr.* on de \(Windows\)$/)]);
});

test("two bindings that are one chord, unless they are never active together", () => {
  expect(messages(["de", "us"], "$mod+/", "$mod+Shift+7")).toEqual([
    '"$mod+/" and "$mod+Shift+7" are one chord on de (macOS, Windows, Linux)',
  ]);
  expect(messages(["de"], { key: "$mod+/", when: "a" }, { key: "$mod+Shift+7", when: "!a" })).toEqual([]);
});

test("an alternative that works is enough", () => {
  expect(messages(["de"], ["`", "F2"])).toEqual([]);
});

test("nothing is said of keys that work everywhere", () => {
  expect(
    messages(LAYOUT_NAMES, "j", "?", "$mod+z", "$mod+Shift+z", "g i", "Escape", "Space", "KeyW", "$mod+1"),
  ).toEqual([]);
});
