// @vitest-environment jsdom
import { bind, defineKeymap, listBindings } from "keyfold";
import { expect, onTestFinished, test } from "vitest";
import { addElement } from "../setup/helpers.js";

const use = (target, bindings, options) =>
  onTestFinished(bind(target, defineKeymap(bindings), { commands: () => {}, ...options }));
const statuses = (element) =>
  Object.fromEntries(listBindings(element).map(({ command, status, reason }) => [command, reason ?? status]));

test("lists what is bound, until it is unbound", () => {
  const target = addElement();
  const keymap = defineKeymap({
    name: "List",
    when: "a || b",
    bindings: [{ key: ["j", "down"], command: "move", args: 1, when: "n != 2", group: "G" }],
  });
  const unbind = bind(target, keymap, { commands: () => {}, context: { a: true } });
  expect(listBindings()).toMatchObject([
    {
      key: "j",
      command: "move",
      args: 1,
      group: "G",
      keymap: "List",
      target,
      status: "active",
      when: "(a || b) && !(n == '2')",
    },
    { key: "down" },
  ]);
  unbind();
  expect(listBindings()).toEqual([]);
});

test("marks what is shadowed or inactive with focus on an element", () => {
  const input = addElement("input");
  use(window, [
    { key: "j", command: "typed" },
    { key: "Escape", command: "stopped" },
    { key: "F2", command: "bubbledTo" },
    { key: "F3", command: "needsValue", when: "target.value" },
    { key: "F4", command: "inField", when: (_, event) => event.target === input },
  ]);
  use(input, [
    { key: "Escape", command: "older" },
    { key: "Escape", command: "newer" },
    { key: "F2", command: "bubbles", stopPropagation: false },
    { key: "F2 a", command: "sequence", stopPropagation: false },
    { key: "F6", command: "captured" },
  ]);
  use(input, [{ key: "Escape", command: "noHandler" }], { commands: {}, partial: true });
  use(document, [{ key: "F6", command: "captures" }], { capture: true });
  use(addElement(), [{ key: "x", command: "elsewhere" }]);

  expect(statuses(input)).toEqual({
    typed: "control",
    stopped: "shadowed",
    bubbledTo: "active",
    needsValue: "condition",
    inField: "active",
    older: "shadowed",
    newer: "active",
    bubbles: "active",
    sequence: "active",
    captured: "shadowed",
    captures: "active",
    noHandler: "unhandled",
  });
  expect(statuses()).toMatchObject({ typed: "active", stopped: "active", older: "shadowed", elsewhere: "active" });
});
