// @vitest-environment jsdom
import { defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { expect, test, vi } from "vitest";
import { issuesOf } from "../setup/helpers.js";
import { open } from "./open.js";

test.each([
  [/a keymap of Zed/, [{ context: "Editor", bindings: { "ctrl-d": "editor::Duplicate" } }]],
  [/a keymap of Sublime Text/, [{ keys: ["ctrl+shift+d"], command: "duplicate_line" }]],
  [/a keymap of Obsidian/, { "editor:toggle-bold": [{ modifiers: ["Mod"], key: "B" }], "app:go-back": [] }],
  [/a keymap of JupyterLab/, { shortcuts: [{ command: "notebook:run-cell", keys: ["Ctrl Enter"], selector: "body" }] }],
  [/missing field "key"$/, [{ command: "newNote", accelerator: "Ctrl+N" }]],
  [/expected an object/, [1, 2]],
])("import() throws %s, and changes nothing", (message, file) => {
  const { keymap, runs } = open();
  keymap.rebind("archive", "e");
  expect(issuesOf(() => keymap.import(JSON.stringify(file)))[0].message).toMatch(message);
  expect(runs("ae")).toBe("- archive");
});

test.each(["[]", '[{ "key": "F9", "command": "gone" }]'])("import() takes %s", (text) => {
  const { keymap, runs } = open();
  keymap.rebind("archive", "e");
  keymap.import(text);
  expect(runs("ae")).toBe("archive -");
});

test("where localStorage is null, a change applies, and its loss is reported", () => {
  vi.stubGlobal("localStorage", null);
  const onIssue = vi.fn();
  const keymap = createUserKeymap(defineKeymap([{ key: "a", command: "save" }]), { storageKey: "keys", onIssue });
  expect(onIssue).not.toHaveBeenCalled();
  keymap.rebind("save", "b");
  expect(keymap.commands[0].keys).toEqual(["b"]);
  expect(onIssue.mock.calls).toEqual([
    [{ path: "", message: expect.stringMatching(/until the page closes.*no localStorage/) }],
  ]);
});
