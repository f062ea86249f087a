import { readdirSync, readFileSync } from "node:fs";
import { defineKeymap, KeymapError, parseKeymap } from "keyfold";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../../setup/helpers.js";

const utf16le = (text) => Buffer.from(text, "utf16le");
const problems = (source) => issuesOf(() => parseKeymap(source));
const withKey = (key) => JSON.stringify([{ key, command: "c" }]);
const pressesOf = (key) => parseKeymap(withKey(key)).bindings[0].keys.map(({ presses }) => presses);

const VARIANTS = {
  "UTF-8 bytes": (text) => Buffer.from(text),
  "a byte-order mark in text": (text) => `\ufeff${text}`,
  "a byte-order mark in bytes": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16le(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16le(`\ufeff${text}`).swap16(),
  "UTF-16LE without a mark": utf16le,
  "UTF-16BE without a mark": (text) => utf16le(text).swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR, with comments": (text) => text.replaceAll("\n", " // note\r"),
  comments: (text) => `/* a */ ${text.replaceAll("\n", " // ü ] }\n")}`,
  "trailing commas": (text) => text.replace(/\]\n}/, ",],\n}"),
};

describe.each(readdirSync("keymaps").filter((name) => name.endsWith(".json")))("%s", (name) => {
  const text = readFileSync(`keymaps/${name}`, "utf8");
  test.each(Object.entries(VARIANTS))("is the same with %s", (_, vary) => {
    expect(parseKeymap(vary(text))).toEqual(defineKeymap(JSON.parse(text)));
  });
});

test.each(["", " \n", "// nothing\n/* yet */", new Uint8Array(), "[]"])("%j is an empty keymap", (source) => {
  expect(parseKeymap(source).bindings).toEqual([]);
});

test.each([" Ctrl + S ", "CTRL+S", "control+s", "Ctrl-S"])("%j is Control+s", (key) => {
  expect(pressesOf(key)).toEqual(pressesOf("Control+s"));
});

test.each([
  [withKey("entr"), 'did you mean "Enter"?'],
  [withKey("ctlr+s"), 'did you mean "Control"?'],
  [withKey("⌘⇧P"), 'write "Meta+Shift+P"'],
  [withKey("Numpad 1"), 'write "Numpad1"'],
  [withKey("Ctrl+Num 5"), 'write "Ctrl+Numpad5"'],
  [withKey("numpad enter"), 'write "NumpadEnter"'],
  [withKey("Caps Lock"), 'write "CapsLock"'],
  [withKey("Shift+Arrow Up"), 'write "Shift+ArrowUp"'],
  [withKey("CmdOrCtrl+S"), 'write "$mod+S"'],
  [withKey("a, b"), 'write "a b" for a sequence, or ["a","b"] for alternatives'],
  [withKey("Ctrl+"), "missing key"],
  ['[{ "key": "a", "comand": "c" }]', 'did you mean "command"?'],
  ['{ "key": "a", "bindings": [] }', "it belongs in a binding"],
  ["[{ “key”: “a” }]", "curly quotes"],
  ["[{ 'key': 'a' }]", "single quotes"],
  ['[{ "key": "a", "when": "mode == ‘x’" }]', "curly quotes"],
  ['[{ "key": "a", "when": "a and b" }]', '"&&"'],
  ['[{ "key": "a", "key": "b" }]', 'duplicate field "key"'],
  ['[{ "key": "a" } { "key": "b" }]', "comma"],
  ['[{ "key":\u00a0"a" }]', "U+00A0"],
  [Buffer.from('[{ "key": "ü" }]', "latin1"), "neither UTF-8 nor UTF-16"],
  [utf16le("[]").toString(), "UTF-16 that was read as UTF-8"],
  ['{ "version": 2, "bindings": [] }', "newer"],
  [[{ key: "a" }], "defineKeymap"],
])("%s is refused with %s", (source, message) => {
  expect(problems(source)[0].message).toContain(message);
});

test("every problem has its line and column", () => {
  const text = '[\r\n  { "key": "entr" },\r\n  { "key": ["a", "b+c"], "wen": 1 }\r\n]';
  expect(problems(text).map(({ path, line, column }) => [path, line, column])).toEqual([
    ["[0].key", 2, 12],
    ["[1].key[1]", 3, 18],
    ["[1].wen", 3, 26],
  ]);
  expect(() => parseKeymap(text, { file: "keys.json" })).toThrow(/^keys\.json:2:12: /);
  expect(() => parseKeymap(text)).toThrow(KeymapError);
});

test.each([
  ['[{"key":"a","command":"a"}, {"key":"entr","command":"b"}, 3, {"key":"c","command":"c"}]', ["a", "c"]],
  ['[{"key":"a","command":"a"}, {"key":"b","command":"b","when":"x","when":"y"}]', ["a"]],
  ['[{"key":"a","command":"a"}, {"key":"b","command":"b","when": open}]', ["a"]],
  ['{"when":"a &&","bindings":[{"key":"a","command":"a"}]}', []],
  ['{"version":2,"bindings":[{"key":"a","command":"a"}]}', []],
])("with onIssue, %s keeps %j", (text, kept) => {
  const issues = [];
  const { bindings } = parseKeymap(text, { onIssue: (issue) => issues.push(issue) });
  expect(bindings.map(({ command }) => command)).toEqual(kept);
  expect(issues).not.toEqual([]);
});

test("takes the forms that VS Code writes", () => {
  const { bindings } = parseKeymap(`// Place your key bindings in this file
  [
    { "key": "shift+cmd+[BracketLeft]", "command": "a", "when": "resourceExtname =~ /\\\\.(md|txt)$/i && !(a || b)" },
    { "key": "ctrl+oem_3", "command": "b", "when": "vim.use<C-d> && vim.mode != 'Insert'" },
    { "key": "win+numpad_add", "command": "c", "args": { "text": "\\u001b[A" } },
    { "key": "ctrl+d", "command": "" },
    { "key": "", "command": "d" },
    { "key": "", "command": "-c" },
  ]`);
  expect(bindings.map(({ command }) => command)).toEqual(["a", "b", "", "d"]);
});
