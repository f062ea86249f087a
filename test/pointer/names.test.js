import { ariaKeyShortcuts, defineKeymap, findConflicts, formatKey } from "keyfold";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../setup/folders.js";
import { issuesOf } from "../setup/helpers.js";

test.each([
  ["Alt+MouseLeft", "Alt+Click"],
  ["MouseMiddle", "Middle click"],
  ["MouseBack", "Mouse back"],
  ["$mod+Wheel", "Ctrl+Wheel"],
  ["Shift+WheelUp", "Shift+Wheel up"],
])("%s reads %s, and has no value for ARIA", (key, label) => {
  expect([formatKey(key, { platform: "win" }), ariaKeyShortcuts([key])]).toEqual([label, ""]);
});

test.each(["g MouseLeft", "Wheel j"])("the sequence %s is refused", (key) => {
  expect(issuesOf(() => defineKeymap([{ key }]))[0].message).toContain("a sequence cannot have the mouse");
});

test.each([
  ["MouseBack", "MouseBack", 1],
  ["MouseBack", "Alt+MouseBack", 0],
  ["MouseBack", "(.+)", 0],
])("%s beside %s has %i conflicts", (first, second, count) => {
  const keymap = defineKeymap([first, second].map((key, index) => ({ key, command: `c${index}` })));
  expect(findConflicts(keymap)).toHaveLength(count);
});

test("keyfold check warns of the clicks that are taken, and keyfold docs has the labels", () => {
  const keys = ["Control+MouseLeft", "Shift+MouseRight", "$mod+MouseMiddle", "Alt+Wheel"];
  const project = createProject({
    "keys.json": JSON.stringify(keys.map((key, index) => ({ key, command: `c${index}` }))),
  });
  onTestFinished(project.remove);
  const run = (command) => project.run("node", "node_modules/keyfold/dist/cli/bin.js", command, "keys.json").stdout;
  expect(run("check").match(/is a right click on macOS|opens Firefox's own menu|\d+ warnings/g)).toEqual([
    "is a right click on macOS",
    "opens Firefox's own menu",
    "2 warnings",
  ]);
  expect(run("docs")).toMatch(/Right click.*Middle click.*Wheel/s);
});
