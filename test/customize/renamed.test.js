// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { open, storageWith } from "./open.js";

describe("a command that is gone", () => {
  const OLD = [
    { command: "-store" },
    { key: "x", command: "store" },
    { command: "-step", args: 1 },
    { key: "n", command: "step", args: 1 },
  ];

  test("hands its changes on with renamed, through several names and in an import too", () => {
    const renamed = { store: "file", file: "archive", step: "move" };
    const { keymap, runs, issues, saved } = open({ storage: storageWith(OLD), renamed });
    expect([runs("axjnk"), issues]).toEqual(["- archive - move1 move-1", []]);
    keymap.rebind("bold", "y");
    expect(saved().bindings.slice(0, 4)).toEqual(OLD);
    expect(JSON.parse(keymap.export()).bindings.slice(0, 2)).toEqual([
      { command: "-archive" },
      { key: "x", command: "archive" },
    ]);
    keymap.import(JSON.stringify(OLD));
    expect(runs("xy")).toBe("archive -");
  });

  test("a tab of the old release and a tab of the new see each other's changes", () => {
    const storage = storageWith([]);
    const tabWith = (command, renamed) =>
      open({
        storage,
        renamed,
        defaults: [
          { key: "a", command },
          { key: "b", command: "bold" },
        ],
      });
    const [older, newer] = [tabWith("store"), tabWith("archive", { store: "archive" })];
    for (const [tab, command, key, expected] of [
      [older, "store", "x", "x"],
      [newer, "bold", "y", "x"],
      [newer, "archive", "z", "z"],
      [older, "store", "w", "w"],
      [newer, "archive", "a", "a"],
      [newer, "archive", "v", "v"],
    ]) {
      tab.keymap.rebind(command, key);
      expect([older.runs(expected), newer.runs(expected)]).toEqual(["store", "archive"]);
    }
    expect([older.issues, newer.issues]).toEqual([[], []]);
  });

  test("a reset also drops a change under the old name that a newer one had overruled", () => {
    const storage = storageWith([...OLD.slice(0, 2), { key: "z", command: "archive" }]);
    const { keymap, runs } = open({ storage, renamed: { store: "archive" } });
    keymap.reset("archive");
    expect([runs("axz"), keymap.issues]).toEqual(["archive - -", []]);
  });

  test("two commands that have become one each keep their own changes for the old release", () => {
    const both = [...OLD.slice(0, 2), { command: "-file" }, { key: "y", command: "file" }];
    const { keymap, saved } = open({ storage: storageWith(both), renamed: { store: "archive", file: "archive" } });
    keymap.rebind("bold", "z");
    expect(saved().bindings.slice(0, 4)).toEqual(both);
  });

  test.each([
    ["a newer change under the new name", [{ key: "z", command: "archive" }], { store: "archive" }],
    ["a circle of names", [], { store: "file", file: "store" }],
  ])("keeps them where they are, given %s", (_, more, renamed) => {
    const { runs, issues } = open({ storage: storageWith([...OLD.slice(0, 2), ...more]), renamed });
    expect([runs("ax"), issues]).toEqual(["archive -", ['the app has no command "store"']]);
  });

  test("can be reset", () => {
    const { keymap, saved } = open({ storage: storageWith(OLD) });
    keymap.reset("store");
    expect(saved().bindings).toEqual(OLD.slice(2));
    expect(() => keymap.reset("store")).toThrow('no command "store"');
  });

  test("a malformed renamed is named", () => expect(() => open({ renamed: [["a", "b"]] })).toThrow('"renamed" maps'));
});
