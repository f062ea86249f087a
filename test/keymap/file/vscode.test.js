// @vitest-environment jsdom
// A person's keybindings.json gives the keys that it gives in VS Code, whichever way it is read.
import { join } from "node:path";
import { bind, defineKeymap, formatKey, mergeKeymaps, parseKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { describe, expect, onTestFinished, test } from "vitest";
import { CODES, LAYOUT_TABLES } from "../../../src/check/layout-tables.ts";
import { writeConditions } from "../../../src/when/write.ts";
import { createProject } from "../../setup/folders.js";
import { addElement, issuesOf, memoryStorage, press } from "../../setup/helpers.js";

const BASE = [
  { key: "ctrl+e", command: "pick" },
  { key: "ctrl+d", command: "delete", when: "list && !readonly" },
  { key: "ctrl+k ctrl+s", command: "keys" },
  { key: "ctrl+/", command: "comment" },
  { key: "ctrl+-", command: "zoom" },
];

const WAYS = {
  parseKeymap: (text) => mergeKeymaps(defineKeymap(BASE), parseKeymap(text)),
  async "?keymap"(text) {
    const project = createProject({ "keys.json": text, "app.js": 'export { default } from "./keys.json?keymap";' });
    onTestFinished(project.remove);
    return mergeKeymaps(defineKeymap(BASE), (await import(join(project.path, "app.js"))).default);
  },
  import(text) {
    const keymap = createUserKeymap(defineKeymap(BASE), {
      storage: memoryStorage(),
      storageKey: "keys",
      onIssue: expect.unreachable,
    });
    keymap.import(text);
    return keymap;
  },
};

const rowsOf = ({ bindings }, wanted) =>
  bindings
    .filter(({ command }) => command === wanted)
    .flatMap(({ keys, when }) =>
      keys
        .filter(({ platforms }) => platforms.includes("linux"))
        .map(({ text }) => `${text} ${writeConditions([when])}`.trim()),
    );

describe.each(Object.keys(WAYS))("through %s", (way) => {
  test.each([
    [
      [
        { key: "ctrl+e", command: "pick", when: "!terminal" },
        { key: "ctrl+e", command: "-pick" },
      ],
      "pick",
      ["ctrl+e !terminal"],
    ],
    [[{ key: "ctrl+d", command: "-delete", when: "list" }], "delete", []],
    [[{ key: "ctrl+d", command: "-delete", when: "list && tree" }], "delete", ["ctrl+d list && !readonly"]],
    [[{ key: "ctrl+k", command: "-keys" }], "keys", []],
    [[{ key: "ctrl+k ctrl+t", command: "-keys" }], "keys", ["ctrl+k ctrl+s"]],
    [[{ key: "ctrl+oem_2", command: "-comment" }], "comment", []],
    [[{ key: "ctrl+[Minus]", command: "-zoom" }], "zoom", []],
    [[{ key: "f1", command: "^zoom", title: "Zoom" }], "zoom", ["ctrl+-", "f1"]],
    [[{ key: " ", command: "zoom" }], "zoom", ["ctrl+-"]],
    [[{ key: "[Lang1]", command: "zoom" }], "zoom", ["ctrl+-", "[Lang1]"]],
  ])("%j leaves %s with %j", async (entries, command, expected) => {
    expect(rowsOf(await WAYS[way](JSON.stringify(entries)), command)).toEqual(expected);
  });
});

function runs(entry, key, init, context) {
  const element = addElement();
  let ran = false;
  const unbind = bind(element, parseKeymap(JSON.stringify([{ command: "c", ...entry }])), {
    commands: () => (ran = true),
    context,
  });
  press(element, key, init);
  unbind();
  return ran;
}

test("in defineKeymap, a removal still takes what stands before it, and only its very key", () => {
  const keymap = defineKeymap([...BASE, { key: "ctrl+e", command: "-pick" }, { key: "ctrl+k", command: "-keys" }]);
  expect([rowsOf(keymap, "pick"), rowsOf(keymap, "keys")]).toEqual([[], ["ctrl+k ctrl+s"]]);
});

test.each([
  ["lang in 'supported'", { lang: "ts", supported: ["ts"] }, { lang: "c", supported: ["ts"] }],
  ["scheme == ", { scheme: "" }, { scheme: "file" }],
])("%j is a condition", (when, yes, no) => {
  expect([yes, no].map((context) => runs({ key: "a", when }, "a", {}, context))).toEqual([true, false]);
});

test("a near miss of a field stays an error", () => {
  expect(issuesOf(() => parseKeymap('[{ "key": "a", "wehn": "x" }]'))[0].message).toContain('did you mean "when"?');
});

test.each(["MediaFastForward", "ChannelUp", "ColorF0Red", "ZenkakuHankaku"])("%s is a key", (key) => {
  expect([runs({ key }, key), formatKey(key)]).toEqual([true, expect.stringMatching(/\w/)]);
});

const KEY_CODES = {
  1: 186,
  plus: 187,
  comma: 188,
  minus: 189,
  period: 190,
  2: 191,
  3: 192,
  4: 219,
  5: 220,
  6: 221,
  7: 222,
  8: 223,
  102: 226,
};

test.each(["us", "de", "fr"])("on %s Windows, each oem name is the key that has its key code", (name) => {
  const { levels, keyCodes } = LAYOUT_TABLES.find(({ platform, layout }) => platform === "win" && layout === name);
  const keys = keyCodes
    .split(" ")
    .map((number, at) => ({ key: levels[0][at], code: CODES[at], keyCode: Number(number) }));
  for (const [oem, keyCode] of Object.entries(KEY_CODES)) {
    const taken = keys.filter((init) => runs({ key: `ctrl+oem_${oem}` }, init.key, { ...init, ctrlKey: true }));
    expect(taken).toEqual(keys.filter((each) => each.keyCode === keyCode));
  }
});
