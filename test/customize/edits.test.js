// @vitest-environment jsdom
import fc from "fast-check";
import { defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { describe, expect, test, vi } from "vitest";
import { open, storageWith } from "./open.js";

describe("a key that another command has at more times", () => {
  const defaults = [
    { key: "e", command: "archive", when: "!busy" },
    { key: "r", command: "reply" },
  ];

  test.each([
    ["reset", (keymap) => keymap.reset("archive")],
    ["rebind", (keymap) => keymap.rebind("archive", "e")],
  ])("comes back with %s", (_, takeBack) => {
    const context = { busy: false };
    const { keymap, runs, storage, saved } = open({ defaults, context });
    keymap.rebind("reply", "e");
    expect(runs("e")).toBe("reply");
    takeBack(keymap);
    expect([runs("e"), open({ defaults, storage }).runs("e"), keymap.commands[0].changed]).toEqual([
      "archive",
      "archive",
      false,
    ]);
    context.busy = true;
    expect(runs("e")).toBe("reply");
    keymap.reset("reply");
    expect(saved().bindings).toEqual([]);
  });
});

test("under any conditions, a command runs by the keys that it was given last, and by no others", () => {
  const conditions = {
    "": () => true,
    p: ({ p }) => p,
    "!p": ({ p }) => !p,
    q: ({ q }) => q,
    "p && q": ({ p, q }) => p && q,
  };
  const states = [true, false].flatMap((p) => [true, false].map((q) => ({ p, q })));
  const whens = fc.array(fc.constantFrom(...Object.keys(conditions)), { minLength: 3, maxLength: 3 });
  const edit = fc.tuple(fc.constantFrom(0, 1, 2), fc.option(fc.subarray([..."abcx"])));
  fc.assert(
    fc.property(whens, fc.array(edit), (when, edits) => {
      const defaults = [..."abc"].map((key, index) => ({ key, command: key.toUpperCase(), when: when[index] }));
      const context = {};
      const { keymap, runs, storage } = open({ defaults, context });
      for (const [index, keys] of edits) {
        const { key: defaultKey, command } = defaults[index];
        if (keys) keymap.rebind(command, keys);
        else keymap.reset(command);
        for (const state of states) {
          Object.assign(context, state);
          const expected = conditions[when[index]](state) ? (keys ?? [defaultKey]) : [];
          expect([..."abcx"].filter((key) => runs(key) === command)).toEqual(expected);
        }
      }
      expect(open({ defaults, context, storage }).runs("abcx")).toBe(runs("abcx"));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["x", "- save saveall"],
  [[], "- - saveall"],
])("after save is given %j, a later release's save with other args keeps its key", (keys, expected) => {
  const { keymap, storage } = open({ defaults: [{ key: "s", command: "save" }] });
  keymap.rebind("save", keys);
  const defaults = [
    { key: "s", command: "save" },
    { key: "a", command: "save", args: "all" },
  ];
  const later = open({ storage, defaults });
  expect(later.runs("sxa")).toBe(expected);
  later.keymap.reset({ command: "save", args: "all" });
  expect(later.runs("sxa")).toBe(expected);
});

test.each([
  [{ key: "x", mac: "m" }, "y", { key: "y", mac: "m" }],
  [{ key: "x", mac: "m" }, "a", { key: "a", mac: "m" }],
  [{ key: "x", mac: "m" }, [], { key: [], mac: "m" }],
  [{ key: "x", linux: "l" }, "y", { key: "x", linux: "y" }],
])("on Linux, %j rebound to %j keeps the other platforms' keys", (entry, keys, expected) => {
  const { keymap, saved } = open({ storage: storageWith([{ command: "-archive" }, { ...entry, command: "archive" }]) });
  keymap.rebind("archive", keys);
  expect([saved().bindings[1], keymap.commands[0].keys]).toEqual([{ ...expected, command: "archive" }, [keys].flat()]);
});

test("two user keymaps in one tab follow each other", () => {
  const first = open();
  const second = open({ storage: first.storage });
  first.keymap.rebind("archive", "x");
  expect(second.runs("ax")).toBe("- archive");
});

test("a storage that answers with a promise is refused", () => {
  const storage = { getItem: async () => null, setItem() {} };
  expect(() => createUserKeymap(defineKeymap([]), { storage, storageKey: "keys" })).toThrow(/getItem.*promise/);
});

test("a localStorage without methods is no storage, and no problem", () => {
  vi.spyOn(globalThis, "localStorage", "get").mockReturnValue({});
  const { keymap, runs, issues } = open({ storage: null });
  keymap.rebind("archive", "x");
  expect([runs("x"), issues]).toEqual(["archive", []]);
});

describe("customizable: false", () => {
  const defaults = [
    { key: "q", command: "quit", when: "editing", customizable: false },
    { key: "a", command: "archive" },
    { key: "b", command: "browse", when: "!editing" },
    { key: "h", command: "help", customizable: false },
    { key: "i", command: "help" },
  ];

  test.each([
    ["quit", "x"],
    ["quit", []],
    ["archive", "q"],
    ["archive", "KeyQ"],
    ["archive", "q x"],
    ["archive", "([a-z])"],
  ])("refuses to give %s the key %j", (command, key) => {
    const { keymap, storage } = open({ defaults });
    expect(() => keymap.rebind(command, key)).toThrow("customizable: false");
    expect(storage.items.size).toBe(0);
  });

  test("leaves free a command's other bindings, and its key at other times", () => {
    const { keymap, runs } = open({ defaults });
    keymap.rebind("help", "x");
    keymap.rebind("browse", "q");
    expect([runs("hixq"), keymap.commands.map(({ customizable }) => customizable)]).toEqual([
      "help - help quit",
      [false, undefined, undefined, undefined],
    ]);
  });

  test("holds against saved changes, which are reported and kept", () => {
    const bindings = [
      { command: "-quit" },
      { key: "x", command: "quit" },
      { key: ["q", "y"], command: "archive" },
      { key: "h" },
    ];
    const { keymap, runs, issues, saved } = open({ defaults, storage: storageWith(bindings) });
    keymap.rebind("browse", "z");
    expect(runs("qxyh")).toBe("quit - archive help");
    expect(issues).toEqual(
      ['"quit" cannot be changed', '"q" belongs to', '"h" belongs to'].map((text) => expect.stringContaining(text)),
    );
    expect(saved().bindings).toEqual(expect.arrayContaining(bindings));
  });
});
