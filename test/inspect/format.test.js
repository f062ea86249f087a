import { ariaKeyShortcuts, formatKey, formatKeyParts, KeymapError } from "keyfold";
import { expect, test } from "vitest";
import { keyfoldOn } from "../setup/helpers.js";

test.each([
  ["$mod+Shift+k", "⇧⌘K", "Ctrl+Shift+K"],
  ["meta+shift+alt+ctrl+a", "⌃⌥⇧⌘A", "Win+Ctrl+Alt+Shift+A"],
  ["$mod+k $mod+s", "⌘K ⌘S", "Ctrl+K Ctrl+S"],
  ["Shift+Enter", "⇧↩", "Shift+Enter"],
  ["esc", "⎋", "Esc"],
  ["PageDown", "⇟", "Page Down"],
  ["Space", "Space", "Space"],
  ["$mod++", "⌘+", "Ctrl++"],
  ["[Shift]+ß", "ß", "ß"],
  ["Alt+KeyW", "⌥W", "Alt+W"],
  ["BracketLeft", "[", "["],
  ["numpad_add", "Num +", "Num +"],
  ["Numpad1", "Num 1", "Num 1"],
  ["ControlLeft", "Left ⌃", "Left Ctrl"],
  ["Shift Shift", "⇧ ⇧", "Shift Shift"],
  ["$mod+([1-9])", "⌘1–9", "Ctrl+1–9"],
  ["(a|Enter)", "A/↩", "A/Enter"],
  ["([^a])", "([^a])", "([^a])"],
])("formatKey(%j)", (key, mac, win) => {
  expect([formatKey(key, { platform: "mac" }), formatKey(key, { platform: "win" })]).toEqual([mac, win]);
});

test("Linux calls Meta Super", () => expect(formatKey("Meta+l", { platform: "linux" })).toBe("Super+L"));

test("bad input is named", () => {
  expect(() => formatKey("entr")).toThrow(KeymapError);
  expect(() => formatKey("a", { platform: "windows" })).toThrow('unknown platform "windows"');
});

test.each([
  ["Control+Shift+k", "Control+Shift+K"],
  ["Control++", "Control+Plus"],
  ["Shift+Space", "Shift+Space"],
  ["alt+up", "Alt+ArrowUp"],
  ["KeyW", "W"],
  ["NumpadAdd", "Plus"],
  ["g i", ""],
  ["([0-9])", ""],
  ["Shift", ""],
  [["j", "g i", "ArrowDown"], "J ArrowDown"],
])("ariaKeyShortcuts(%j)", (key, expected) => expect(ariaKeyShortcuts(key)).toBe(expected));

test("both follow the platform that they run on", async () => {
  const mac = await keyfoldOn("MacIntel");
  expect([mac.formatKey("$mod+k"), mac.ariaKeyShortcuts("$mod+k")]).toEqual(["⌘K", "Meta+K"]);
});

test("formatKeyParts gives each key of each press", () => {
  expect(formatKeyParts("$mod+k $mod++", { platform: "win" })).toEqual([
    ["Ctrl", "K"],
    ["Ctrl", "+"],
  ]);
  expect(formatKeyParts("$mod+Shift+k", { platform: "mac" })).toEqual([["⇧", "⌘", "K"]]);
});

test("a layout labels positions, and nothing else", () => {
  const layout = new Map([["KeyW", "z"]]);
  expect(formatKey("Shift+KeyW w KeyA", { platform: "linux", layout })).toBe("Shift+Z W A");
});

test("ariaKeyShortcuts takes a platform", () => {
  expect(ariaKeyShortcuts("$mod+s", { platform: "mac" })).toBe("Meta+S");
});

test("with a layout, a shortcut whose character has no key is labelled by the key that runs it", () => {
  const german = new Map(Object.entries({ BracketLeft: "ü", Backquote: "^", Minus: "ß", Slash: "-", KeyZ: "y" }));
  const labels = {
    "$mod+[": "Ctrl+Ü",
    "$mod+Shift+[": "Ctrl+Shift+Ü",
    "$mod+`": "Ctrl+^",
    "$mod+-": "Ctrl+-",
    "$mod+/": "Ctrl+/",
    "$mod+z": "Ctrl+Z",
    "[": "[",
  };
  expect(Object.keys(labels).map((key) => formatKey(key, { platform: "win", layout: german }))).toEqual(
    Object.values(labels),
  );
  expect(formatKey("$mod+[", { platform: "win", layout: new Map([["BracketLeft", "х"]]) })).toBe("Ctrl+[");
});
