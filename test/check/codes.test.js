import { parseKeymap } from "keyfold";
import { expect, test } from "vitest";
import { checkKeymap } from "../../src/check/check.ts";
import { keyboardsFor } from "../../src/check/keyboard.ts";
import { CODES } from "../../src/keymap/file/codes.ts";
import { readKeymapFile } from "../../src/keymap/file/read.ts";
import { PLATFORMS } from "../../src/keys/platform.ts";
import { issuesOf } from "../setup/helpers.js";

const audience = { platforms: PLATFORMS, keyboards: keyboardsFor(["de"], PLATFORMS) };

function warningsOf(bindings, header) {
  const named = bindings.map((each, index) => ({ command: `c${index}`, ...(each.key ? each : { key: each }) }));
  const { keymap, issues, warnings } = readKeymapFile(JSON.stringify({ ...header, bindings: named }));
  expect(issues).toEqual([]);
  return [...warnings, ...checkKeymap(keymap, audience)];
}
const codesOf = (...args) => warningsOf(...args).map(({ code }) => code);

const CAUSES = {
  shadowed: [{ key: "a" }, "a"],
  delayed: [{ key: "g" }, "g i"],
  "never-true": [{ key: "a", when: "open && !open" }],
  reserved: [{ key: "$mod+w" }],
  altgr: [{ key: [], win: "Control+Alt+k" }],
  "mac-editing": [{ key: "Control+e" }],
  "lone-modifier": [{ key: "Ctrl S" }],
  spelling: [{ key: "⌘ P" }],
  unpressable: [{ key: [], win: "Control+Alt+e" }],
  "one-chord": [{ key: "$mod+/" }, "$mod+Shift+7"],
  "stray-field": [{ key: "a", title: "A" }],
  "blank-key": [{ key: " " }],
  "unknown-code": [{ key: "a", allow: ["resreved"] }],
};

test.each(CODES)("one cause gives one warning, %s, which its binding or its keymap can allow", (code) => {
  const [first, ...rest] = CAUSES[code];
  const allowing = (name) => [{ ...first, allow: [...(first.allow ?? []), name] }, ...rest];
  expect(codesOf([first, ...rest])).toEqual([code]);
  expect(codesOf(allowing(CODES.find((other) => other !== code)))).toEqual([code]);
  expect(codesOf(allowing(code))).not.toContain(code);
  expect(codesOf([first, ...rest], { allow: [code] })).not.toContain(code);
});

test("what one binding allows is still said of another", () => {
  const bindings = [
    { key: "`", when: "a", allow: ["unpressable"] },
    { key: "`", when: "!a" },
  ];
  expect(warningsOf(bindings)).toMatchObject([{ path: "bindings[1]" }]);
});

test.each([{ allow: true }, { allow: "reserved" }, { allow: [1] }, { alow: [] }])(
  "%j was a stray field, and still loads",
  (field) => {
    expect(codesOf([{ key: "a", ...field }])).toEqual(["stray-field"]);
  },
);

test.each([
  ["Ctrl+↑", '"Ctrl+ArrowUp"'],
  ["Cmd+⌫", '"Cmd+Backspace"'],
  ["⌘ P", '"Meta+P"'],
  ["⌘ + ⇧ + P", '"Meta+Shift+P"'],
  ["⌥ ←", '"Alt+ArrowLeft"'],
  ["⇧ ⇧", '"Shift Shift"'],
  ["⎋", '"Escape"'],
  ["↵", '"Enter"'],
  ["Ctrl + −", '"Ctrl + -"'],
  ["g → i", '"g i"'],
  ["j / k", '["j","k"]'],
  ["↑ / ↓", '["ArrowUp","ArrowDown"]'],
  ["Ctrl+S | Cmd+S", '["Ctrl+S","Cmd+S"]'],
])("%s loads, and the checker says %s", (key, advice) => {
  expect(warningsOf([key])).toMatchObject([{ code: "spelling", message: expect.stringContaining(advice) }]);
});

test.each([
  ["Ctrl/Cmd+S", '"$mod+S"'],
  ["⌘/Ctrl + S", '"$mod+S"'],
  ["⌘⌫", '"Meta+Backspace"'],
  ["j or k", '["j","k"]'],
])("%s is an error that says %s", (key, advice) => {
  expect(issuesOf(() => parseKeymap(JSON.stringify([{ key }])))[0].message).toContain(advice);
});

test.each(["/", "g /", "$mod+k $mod+/ a", "é"])("%s is no spelling mistake", (key) => {
  expect(codesOf([key])).not.toContain("spelling");
});
