import { expect, test } from "vitest";
import { parseKey } from "../../src/keys/parse.ts";

test.each([
  [" Ctrl + S ", "Control+s"],
  ["CMD+SHIFT+P", "Shift+Meta+p"],
  ["option+up", "Alt+ArrowUp"],
  ["win+esc", "Meta+Escape"],
  ["mod+k   MOD+s", "Control+k Control+s"],
  ["ctrl+plus", "Control++"],
  ["Ctrl + +", "Control++"],
  ["Control++ a", "Control+Plus a"],
  ["g +", "g plus"],
  ["numpad_add", "NumpadAdd"],
  ["ctrl+OEM_3", "Control+oem_3"],
  ["[KeyW]", "keyw"],
  ["[shift] + a", "[Shift]+A"],
  ["u\u0308", "Ü"],
  ["$mod $mod", "Control Control"],
])("%j is %j", (written, plain) => {
  expect(parseKey(written, "linux")).toEqual(parseKey(plain, "linux"));
});

test("takes VS Code's names for keys, with its modifiers for each platform", () => {
  const names = `backspace tab enter pausebreak capslock escape space pageup pagedown end home left up right down insert
    delete contextmenu f1 f19 f24 numlock scrolllock clear ; = , - . / \` [ \\ ] ' oem_1 oem_8 oem_102 oem_plus abnt_c1
    numpad0 numpad_multiply numpad_add numpad_separator numpad_subtract numpad_decimal numpad_divide audiovolumemute
    browserback browserforward browserhome browsersearch mediatracknext mediastop launchmail launchapp2
    [IntlBackslash] [IntlYen] [Digit1] [Backquote] [F13] [NonConvert]`.split(/\s+/);
  for (const modifiers of ["ctrl+shift+alt+cmd", "ctrl+shift+alt+win", "ctrl+shift+alt+meta"]) {
    for (const name of names) expect(parseKey(`${modifiers}+${name} ${name}`, "mac"), name).toHaveLength(2);
  }
});

test("$mod follows the platform asked for, not the machine", () => {
  expect(parseKey("$mod+s", "mac")).toEqual(parseKey("Meta+s", "mac"));
  expect(parseKey("$mod+s", "win")).toEqual(parseKey("Control+s", "win"));
});

test.each([
  ["([0-9 ])", ["[0-9 ]"]],
  ["Alt+([a-z]+) (a|b)", ["[a-z]+", "a|b"]],
  ["(mod|x)", ["mod|x"]],
  ["Control+\u09df", ["\u09df"]],
  ["( )", ["(", ")"]],
  ["Control+( Control+)", ["(", ")"]],
])("%j has the keys %j", (text, keys) => {
  expect(parseKey(text, "linux").map(({ key }) => key)).toEqual(keys);
});

test.each([
  ["entr", 'unknown key "entr"'],
  ["hyper+a", 'unknown modifier "hyper"'],
  ["a + b", 'unknown modifier "a"'],
  ["Control+", "missing key"],
  ["Ctrl +", "missing key"],
  ["", "missing key"],
  ["[Shift]", 'unknown key "[Shift]"'],
  ["constructor", "unknown key"],
  ["F25", "unknown key"],
  ["([0-9)", "Invalid regular expression"],
  ["(abc", "unclosed pattern"],
  ["a ".repeat(65), "more than 64 presses"],
])("%j is refused: %s", (text, message) => {
  expect(() => parseKey(text, "linux")).toThrow(message);
});
