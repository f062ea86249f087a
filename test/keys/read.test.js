// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { casesByPlatform, recorded, reported } from "../fixtures/keystrokes/cases.js";
import { failures } from "../fixtures/keystrokes/replay.js";
import { addElement, keyfoldOn } from "../setup/helpers.js";

describe("the keystroke cases", () => {
  test("are all replayed", () => {
    expect([recorded.length, reported.length]).toEqual([2873, 38]);
    expect(Object.values(casesByPlatform).flat()).toHaveLength(2911);
  });

  test.each(Object.entries(casesByPlatform))("pass on %s", async (platform, cases) => {
    const { bindKeys } = await keyfoldOn(platform);
    const attach = (element, keys, ran) =>
      bindKeys(element, Object.fromEntries(keys.map((key) => [key, () => ran(key)])));
    expect(failures(cases, attach)).toEqual([]);
  });
});

const shiftKey = true;
const ctrlKey = true;
const altKey = true;
const metaKey = true;
const modifierAltGraph = true;

test.each([
  ["Linux", "Space", { key: " ", code: "Space", shiftKey }, false],
  ["Linux", "Shift+Space", { key: " ", code: "Space", shiftKey }, true],
  ["Linux", "Shift+Space", { key: "\u200c", code: "Space", shiftKey }, true],
  ["Linux", "1", { key: "1", code: "Numpad1" }, true],
  ["Linux", "Numpad1", { key: "1", code: "Numpad1" }, true],
  ["Linux", "Numpad1", { key: "1", code: "Digit1" }, false],
  ["Linux", "Shift+1", { key: "!", code: "Digit1", shiftKey }, true],
  ["Linux", "Shift+/", { key: "?", code: "Slash", keyCode: 191, shiftKey }, true],
  ["Linux", "Shift+'", { key: "Ä", code: "Quote", keyCode: 222, shiftKey }, false],
  ["Linux", "[Shift]+a", { key: "A", code: "KeyA", shiftKey }, true],
  ["Linux", "Control++", { key: "+", code: "Equal", ctrlKey, shiftKey }, true],
  ["Linux", "Shift", { key: "Shift", code: "ShiftLeft", shiftKey }, true],
  ["Linux", "Escape", { key: "CapsLock", code: "Escape" }, false],
  ["Linux", "[Escape]", { key: "CapsLock", code: "Escape" }, true],
  ["Linux", "KeyQ", { key: "@", code: "KeyQ", modifierAltGraph }, false],
  ["Linux", "Control+[", { key: "[", code: "Digit8", ctrlKey, modifierAltGraph }, true],
  ["Linux", "y", { key: "\u0e31", code: "KeyY" }, true],
  ["Linux", "b", { key: "لا", code: "KeyB" }, true],
  ["Linux", "1", { key: "۱", code: "Digit1" }, true],
  ["Linux", "m", { key: "µ", code: "KeyM" }, false],
  ["Linux", "(.*)", { key: "", code: "" }, false],
  ["Linux", "([a-z])", { key: "a", code: "KeyA", isComposing: true }, false],
  ["Linux", "([a-z])", { key: "a", code: "KeyA", keyCode: 229 }, false],
  ["Linux", "([a-z])", { key: "ф", code: "KeyA" }, false],
  ["Linux", "([0-9])", { key: "1", code: "Digit1", shiftKey }, true],
  ["Linux", "(Digit[1-3])", { key: "é", code: "Digit2" }, true],
  ["Linux", "$mod+([0-9])", { key: "é", code: "Digit2", ctrlKey }, true],
  ["Linux", "[Shift]+([^0-9+])", { key: "+", code: "Equal", keyCode: 187, shiftKey }, false],
  ["Win32", "Control+Alt+(.)", { key: "@", code: "KeyQ", ctrlKey, altKey, modifierAltGraph }, false],
  ["Win32", "Control+Alt+q", { key: "@", code: "KeyQ", ctrlKey, altKey, modifierAltGraph }, false],
  ["Win32", "([^0-9])", { key: "@", code: "KeyQ", ctrlKey, altKey, modifierAltGraph }, true],
  ["MacIntel", "$mod+s", { key: "s", code: "KeyS", metaKey }, true],
  ["MacIntel", "$mod+s", { key: "s", code: "KeyS", ctrlKey }, false],
  ["MacIntel", "$mod+/", { key: "/", code: "Digit7", keyCode: 55, metaKey, shiftKey }, true],
  ["MacIntel", "[", { key: "[", code: "BracketLeft", altKey }, true],
  ["MacIntel", "Control+1", { key: "1", code: "Digit1", ctrlKey, altKey }, false],
])("on %s, %s with %j fires: %s", async (platform, key, init, fires) => {
  const { bindKeys } = await keyfoldOn(platform);
  const element = addElement();
  let runs = 0;
  bindKeys(element, { [key]: () => runs++ });
  element.dispatchEvent(new KeyboardEvent("keydown", init));
  expect(runs).toBe(fires ? 1 : 0);
});
