// @vitest-environment jsdom
import { bind, bindKeys, defineKeymap, keysFor, listCommands, PASS, runCommand, watchBindings } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { addElement, memoryStorage } from "../setup/helpers.js";

let ran;
beforeEach(() => {
  ran = [];
  document.body.replaceChildren();
});

const use = (target, bindings, options) =>
  onTestFinished(bind(target, defineKeymap(bindings), { commands: ({ command }) => ran.push(command), ...options }));
const handler = (name, result) => () => ran.push(name) && result;

test("runCommand follows precedence, conditions and PASS", () => {
  const input = addElement("input");
  const save = [{ key: "s", command: "save" }];
  use(window, save, { commands: { save: handler("page") } });
  use(window, [{ ...save[0], when: "open" }], { commands: { save: handler("closed") } });
  use(input, [...save, { key: "F2", command: "save" }], { commands: { save: handler("field", PASS) } });
  expect([runCommand("save"), runCommand("save", { from: input }), runCommand("other")]).toEqual([true, true, false]);
  expect(ran).toEqual(["page", "field", "page"]);
});

test("a handler gets its args and a blank event, and its release follows", () => {
  const [move, stop] = [vi.fn(), vi.fn()];
  const moves = [1, -1].map((by) => ({ key: [], command: "move", release: "stop", args: { by } }));
  use(window, moves, { commands: { move, stop } });
  expect([runCommand("move"), runCommand({ command: "move", args: { by: -1 } })]).toEqual([false, true]);
  expect(move.mock.calls).toEqual([[{ by: -1 }, expect.any(KeyboardEvent)]]);
  expect(stop).toHaveBeenCalledOnce();
  expect(() => runCommand()).toThrow("expected a command's name");
});

test.each([
  ["its element", (palette) => palette],
  ["the window", () => window],
])("a palette that is modal, and exclusive on %s, does not disable what lies beneath", (_, targetOf) => {
  document.body.innerHTML = "<p tabindex=0></p><div role=dialog aria-modal=true><input></div>";
  const [row, palette] = document.body.children;
  use(window, [{ key: "e", command: "archive", when: "!inModal" }]);
  use(targetOf(palette), [{ key: "Escape", command: "close" }], { exclusive: true });
  palette.firstChild.focus();
  expect(listCommands(row)).toContainEqual(expect.objectContaining({ command: "archive", enabled: true }));
  expect([runCommand("archive"), runCommand("archive", { from: row }), keysFor("archive")]).toEqual([
    false,
    true,
    ["e"],
  ]);
});

test("listCommands has one entry for each action, keyless and disabled ones too", () => {
  use(window, [
    { key: ["j", "down"], command: "move", args: 1, description: "Next", group: "List", meta: { icon: "↓" } },
    { key: "ArrowDown", command: "move", args: 1 },
    { key: [], command: "export" },
    { key: "x", mac: "y", command: "close", when: "open" },
    { key: "z" },
  ]);
  use(window, [{ key: "o", command: "off" }], { enabled: false });
  onTestFinished(bindKeys(window, { q() {} }));
  expect(listCommands()).toEqual([
    {
      command: "move",
      args: 1,
      description: "Next",
      group: "List",
      meta: { icon: "↓" },
      keys: ["j", "down"],
      enabled: true,
    },
    { command: "export", keys: [], enabled: true },
    { command: "close", keys: ["x"], enabled: false },
  ]);
});

test("watchBindings hears of each change, and keysFor is already up to date", () => {
  const defaults = defineKeymap([{ key: "$mod+s", command: "save", when: "dirty" }]);
  const user = createUserKeymap(defaults, { storageKey: "keys", storage: memoryStorage() });
  const heard = [];
  const stop = watchBindings(() => heard.push(keysFor("save")));
  const unbind = bind(addElement(), user, { commands: { save() {} } });
  user.rebind("save", ["F2", "F4"]);
  unbind();
  stop();
  use(window, []);
  expect(heard).toEqual([["$mod+s"], ["F2", "F4"], []]);
});

test.each([
  ["a later binding", window, {}, {}, ["F2"]],
  ["one on the document, which comes first", document, {}, {}, ["F2"]],
  ["one with the same condition", window, { when: "dirty" }, {}, ["F2"]],
  ["one with another condition", window, { when: "shared" }, {}, ["$mod+s", "F2"]],
  ["one that is only for a widget", window, { within: "nav" }, {}, ["$mod+s", "F2"]],
  ["one that lets the key go on", document, { stopPropagation: false }, {}, ["$mod+s", "F2"]],
  ["one of lower priority", window, {}, { priority: -1 }, ["$mod+s", "F2"]],
  ["one that is not enabled", window, {}, { enabled: false }, ["$mod+s", "F2"]],
  ["an open menu's", window, {}, { exclusive: true }, ["$mod+s", "F2"]],
])("keysFor, beside %s for another command", (_, target, fields, options, expected) => {
  use(window, [{ key: ["$mod+s", "F2"], command: "save", when: "dirty" }]);
  use(target, [{ key: "Control+S", command: "share", ...fields }], options);
  expect(keysFor("save")).toEqual(expected);
});
