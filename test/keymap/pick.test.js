// @vitest-environment jsdom
import { bind, defineKeymap, keysFor, listCommands, mergeKeymaps, pickCommands } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { lazyUserKeymap } from "keyfold/customize/lazy";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { press } from "../setup/helpers.js";

const defaults = defineKeymap([
  { key: "s", command: "save" },
  { key: "j", command: "move", args: 1 },
  { key: "k", command: "move", args: -1 },
  { key: "p", command: "peek", release: "unpeek" },
  { key: "x" },
]);

function storeOf(text = null) {
  return { storageKey: "keys", storage: { getItem: () => text, setItem: (_, saved) => (text = saved) } };
}

function bindPart(keymap, names) {
  const ran = [];
  onTestFinished(bind(window, pickCommands(keymap, names), { commands: ({ command }) => ran.push(command) }));
  return ran;
}

describe("pickCommands", () => {
  test("a part has the bindings of its commands, and no others", () => {
    const [moves, saves] = [bindPart(defaults, ["move"]), bindPart(defaults, ["save"])];
    for (const key of "sjkp") press(document.body, key);
    expect([moves, saves]).toEqual([["move", "move"], ["save"]]);
    expect(listCommands().map(({ command }) => command)).toEqual(["move", "move", "save"]);
  });

  test("a part is told of the handlers that it lacks, a release among them, and of no others", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    bind(window, pickCommands(defaults, ["save", "peek"]), { commands: { peek() {} } })();
    expect(warn.mock.calls).toEqual([["keyfold: no handler for save, unpeek"]]);
  });

  test("it follows a user keymap, also through a merge", () => {
    const user = createUserKeymap(defaults, storeOf());
    const ran = bindPart(mergeKeymaps(pickCommands(user, ["save", "move"])), ["save"]);
    user.rebind("save", "F2");
    for (const key of ["s", "F2"]) press(document.body, key);
    expect([ran, keysFor("save")]).toEqual([["save"], ["F2"]]);
  });

  test("it waits with a lazy keymap for the saved changes", async () => {
    const store = storeOf();
    createUserKeymap(defaults, store).rebind("save", "F2");
    const lazy = lazyUserKeymap(defaults, store);
    const ran = bindPart(lazy, ["save"]);
    press(document.body, "s");
    await lazy.load();
    for (const key of ["s", "F2"]) press(document.body, key);
    expect(ran).toEqual(["save"]);
  });

  test("it keeps the removals of its commands alone", () => {
    const part = pickCommands(defineKeymap([{ command: "-save" }, { command: "-peek" }]), ["save"]);
    const keymap = mergeKeymaps(defaults, part);
    expect([keysFor("save", { keymap }), keysFor("peek", { keymap })]).toEqual([[], ["p"]]);
  });

  test("it names a wrong argument", () => {
    expect(() => pickCommands([], ["save"])).toThrow("not compiled");
    expect(() => pickCommands(defaults, "save")).toThrow("takes an array");
  });
});

describe("keysFor with a keymap", () => {
  test("it reads that keymap, whatever is bound", () => {
    expect([keysFor("save"), keysFor("save", { keymap: defaults })]).toEqual([[], ["s"]]);
    bindPart(defineKeymap([{ key: "F2", command: "save" }]), ["save"]);
    expect([["save"].map(keysFor), keysFor("save", { keymap: defaults })]).toEqual([[["F2"]], ["s"]]);
    expect(() => keysFor("save", { keymap: [] })).toThrow("not compiled");
  });

  test("it gives what binding the keymap would", () => {
    const keymap = defineKeymap([
      { key: ["a", "b", "c"], command: "first" },
      { key: "a", command: "second" },
      { key: "b", command: "third", when: "open" },
      { key: "j", command: "move", args: 1 },
      { key: "k", command: "move", args: -1 },
      { key: [], mac: "m", command: "macOnly" },
    ]);
    const names = ["first", "second", "third", "move", { command: "move", args: -1 }, "macOnly", "unknown"];
    const unbound = names.map((name) => keysFor(name, { keymap }));
    expect(unbound).toEqual([["b", "c"], ["a"], ["b"], [], ["k"], [], []]);
    onTestFinished(bind(window, keymap, { commands() {} }));
    expect(names.map(keysFor)).toEqual(unbound);
  });
});
