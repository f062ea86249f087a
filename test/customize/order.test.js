// @vitest-environment jsdom
import { keysFor, listCommands } from "keyfold";
import { expect, test } from "vitest";
import { open, storageWith } from "./open.js";

const defaults = [
  { key: ["r", "2"], command: "rectangle" },
  { key: "o", command: "oval" },
];

test.each([[["x", "2"]], [["2", "x", "r"]], [["2", "r"]]])("%j stays in that order, after a reload too", (keys) => {
  const { keymap, element, storage } = open({ defaults });
  keymap.rebind("rectangle", keys);
  expect([keymap.commands[0].keys, keysFor("rectangle"), listCommands(element)[0].keys]).toEqual([keys, keys, keys]);
  expect(open({ defaults, storage }).keymap.commands[0]).toMatchObject({ keys, changed: true });
});

test("an entry that only adds a key puts it after the defaults", () => {
  const { keymap } = open({ defaults, storage: storageWith([{ key: "x", command: "rectangle" }]) });
  expect(keymap.commands[0].keys).toEqual(["r", "2", "x"]);
});
