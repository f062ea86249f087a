// @vitest-environment jsdom
import fc from "fast-check";
import { defineKeymap, KeymapError, mergeKeymaps, parseKeymap } from "keyfold";
import { describe, expect, test, vi } from "vitest";
import { memoryStorage, press } from "../setup/helpers.js";
import { DEFAULTS, open, storageWith } from "./open.js";

describe("changes", () => {
  test("apply at once, keep `when` and policy, and are saved as the difference", () => {
    const context = { editing: true };
    const { keymap, runs, saved, element, storage } = open({ context });
    keymap.rebind("bold", ["x", "y"]);
    expect([runs("bxy"), press(element, "x").defaultPrevented]).toEqual(["- bold bold", false]);
    context.editing = false;
    expect(runs("x")).toBe("-");
    expect(saved()).toEqual({ version: 1, bindings: [{ command: "-bold" }, { key: ["x", "y"], command: "bold" }] });
    expect(parseKeymap(storage.getItem("keys")).bindings).toHaveLength(1);
    expect(open({ storage }).runs("bx")).toBe("- bold");
  });

  test("tell one args from another, unbind, and reset", () => {
    const { keymap, runs, saved } = open();
    keymap.rebind({ command: "move", args: 1 }, "n");
    keymap.rebind("archive", []);
    expect(runs("jnka")).toBe("- move1 move-1 -");
    expect(keymap.commands.map(({ keys, changed }) => [`${keys}`, changed])).toEqual([
      ["", true],
      ["b", false],
      ["n", true],
      ["k", false],
    ]);
    keymap.reset("move");
    expect(runs("jna")).toBe("move1 - -");
    keymap.rebind("archive", "A");
    expect([runs("a"), saved().bindings]).toEqual(["archive", []]);
  });

  test("a key that is given away, and a reset, leave no stale key", () => {
    const { keymap, runs } = open();
    keymap.rebind("archive", "j");
    expect([runs("aj"), keymap.commands[2].keys]).toEqual(["- archive", []]);
    keymap.reset("archive");
    expect(runs("aj")).toBe("archive move1");
    keymap.rebind("archive", "j");
    keymap.reset("move");
    expect(runs("aj")).toBe("- move1");
    keymap.rebind("bold", "x");
    keymap.rebind("archive", "x");
    keymap.rebind("archive", "y");
    expect(runs("xy")).toBe("- archive");
    keymap.reset();
    expect(runs("abjkxy")).toBe("archive bold move1 move-1 - -");
  });

  test("adding a key does not make the old one win more", () => {
    const defaults = [
      { key: "q", command: "closeDialog" },
      { key: "q", command: "closeList", when: "editing" },
    ];
    const { keymap, runs } = open({ defaults });
    keymap.rebind("closeDialog", ["q", "x"]);
    expect(runs("qx")).toBe("closeList closeDialog");
  });

  test("survive new defaults", () => {
    const { keymap, storage } = open();
    keymap.rebind("archive", "x");
    keymap.rebind("bold", "y");
    const defaults = [
      { key: "e", command: "archive" },
      { key: "x", command: "cut" },
      { key: "n", command: "new" },
    ];
    const later = open({ storage, defaults });
    expect([later.runs("exny"), later.issues]).toEqual(["- archive new -", ['the app has no command "bold"']]);
    later.keymap.rebind("new", "m");
    expect(open({ storage }).runs("xy")).toBe("archive bold");
  });

  test("that are wrong are refused, and change nothing", () => {
    const { keymap, storage } = open();
    expect(() => keymap.rebind("archive", "entr")).toThrow('unknown key "entr"');
    expect(() => keymap.rebind("archive")).toThrow(KeymapError);
    expect(() => keymap.rebind("nope", "x")).toThrow('no command "nope"');
    expect(() => keymap.rebind("move", "x")).toThrow("one of these args: 1, -1");
    expect(() => keymap.import("[{")).toThrow(KeymapError);
    expect(storage.items.size).toBe(0);
  });

  test("are exported and imported", () => {
    const [first, second] = [open(), open()];
    first.keymap.rebind("archive", "x");
    second.keymap.rebind("bold", "y");
    second.keymap.import(first.keymap.export());
    expect(second.runs("axby")).toBe("- archive bold -");
  });

  test("can be imported from a file written by hand", () => {
    const { keymap, runs } = open();
    keymap.import('{ "when": "never", "bindings": [{ "command": "-move" }, { "key": "x", "command": "archive" },] }');
    expect(runs("ajkx")).toBe("archive - - -");
    keymap.reset({ command: "move", args: 1 });
    keymap.rebind("bold", "y");
    expect(runs("jky")).toBe("move1 - bold");
  });

  test("reach a merged keymap", () => {
    const { keymap } = open();
    const merged = mergeKeymaps(keymap, defineKeymap([]));
    keymap.rebind("archive", "x");
    expect(merged.bindings.at(-1).keys[0].text).toBe("x");
  });

  test("the switch turns off character keys alone, and is saved", () => {
    const defaults = [
      ...DEFAULTS,
      { key: "Control+s", command: "save" },
      { key: "Enter", command: "open" },
      { key: "g i", command: "inbox" },
    ];
    const { keymap, runs, storage } = open({ defaults });
    keymap.characterKeys = false;
    const keys = open({ storage, defaults }).keymap.bindings.flatMap((binding) => binding.keys.map(({ text }) => text));
    expect([runs("a"), keys]).toEqual(["-", ["Control+s", "Enter"]]);
    keymap.characterKeys = true;
    expect(runs("a")).toBe("archive");
  });

  test("in any order, a command has the keys that it was given last, and a reload agrees", () => {
    const defaults = [..."abc"].map((key) => ({ key, command: key.toUpperCase() }));
    const edit = fc.tuple(fc.constantFrom(..."ABC"), fc.option(fc.subarray([..."abcx"])));
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const { keymap, runs, storage } = open({ defaults });
        for (const [command, keys] of edits) {
          if (keys) keymap.rebind(command, keys);
          else keymap.reset(command);
          const expected = keys ?? [command.toLowerCase()];
          expect([..."abcx"].filter((key) => runs(key) === command)).toEqual(expected);
        }
        const listed = [..."abcx"].map(
          (key) =>
            keymap.commands
              .filter(({ keys }) => keys.includes(key))
              .map(({ command }) => command)
              .join() || "-",
        );
        expect([runs("abcx"), open({ storage, defaults }).runs("abcx")]).toEqual([listed.join(" "), listed.join(" ")]);
      }),
      { numRuns: 150 },
    );
  });
});

describe("nothing is lost", () => {
  test("a bad entry is reported and kept, while the rest load", () => {
    const bad = { key: "entr", command: "bold" };
    const { keymap, runs, issues, saved } = open({
      storage: storageWith({ version: 1, bindings: [bad, { key: "x", command: "archive" }] }),
    });
    keymap.rebind({ command: "move", args: 1 }, "n");
    expect([runs("xb"), issues]).toEqual(["archive bold", [expect.stringContaining("entr")]]);
    expect(saved().bindings).toContainEqual(bad);
  });

  test.each(['{ "bindings": [{ "key"', "null", '{ "version": 2, "bindings": [] }'])("%s is kept aside", (text) => {
    const storage = memoryStorage({ keys: text, "keys.kept": "an older one" });
    open({ storage });
    const { keymap, runs, issues } = open({ storage });
    expect([runs("a"), issues.at(-1)]).toEqual(["archive", expect.stringContaining('"keys.kept2"')]);
    keymap.rebind("archive", "x");
    expect(Object.fromEntries(storage.items)).toEqual({
      keys: keymap.export(),
      "keys.kept": "an older one",
      "keys.kept2": text,
    });
  });

  test("a damaged store that cannot be copied is not written over", () => {
    const storage = storageWith("{");
    const { setItem } = storage;
    storage.setItem = (key, value) => (key === "keys" ? setItem(key, value) : JSON.parse("full"));
    const { keymap, runs } = open({ storage });
    keymap.rebind("archive", "x");
    expect([runs("x"), storage.getItem("keys")]).toEqual(["archive", "{"]);
  });

  test("two tabs' changes both survive, and reach each other", () => {
    const first = open();
    const second = open({ storage: first.storage });
    first.keymap.rebind("archive", "x");
    second.keymap.rebind("bold", "y");
    window.dispatchEvent(new StorageEvent("storage", { key: "keys" }));
    expect([first.runs("xy"), second.runs("xy")]).toEqual(["archive bold", "archive bold"]);
  });

  test("when storage is full the keys work, and are saved once there is room", () => {
    const { keymap, runs, issues, storage } = open();
    vi.spyOn(storage, "setItem").mockImplementationOnce(() => {
      throw new DOMException("no room", "QuotaExceededError");
    });
    keymap.rebind("archive", "x");
    expect([runs("x"), issues]).toEqual(["archive", [expect.stringContaining("QuotaExceededError")]]);
    keymap.rebind("bold", "y");
    expect([open({ storage }).runs("xy"), keymap.issues]).toEqual(["archive bold", []]);
  });

  test("when localStorage is forbidden the keys work", () => {
    vi.spyOn(globalThis, "localStorage", "get").mockImplementation(() => {
      throw new DOMException("denied", "SecurityError");
    });
    const { keymap, runs, issues } = open({ storage: null });
    keymap.rebind("archive", "x");
    expect([runs("x"), issues]).toEqual(["archive", [expect.stringContaining("SecurityError")]]);
  });
});

test("the switch covers every key that types a character", () => {
  const typing = [
    "NumpadAdd",
    "numpad_divide",
    "Shift+NumpadDecimal",
    "IntlBackslash",
    "oem_102",
    "(Numpad[2-9])",
    "([äö])",
    "ж",
  ];
  const others = ["NumpadEnter", "Control+NumpadAdd", "(F[1-4])", "Space"];
  const { keymap } = open({ defaults: [{ key: [...typing, ...others], command: "run" }] });
  keymap.characterKeys = false;
  expect(keymap.bindings[0].keys.map(({ text }) => text)).toEqual(others);
});
