import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compiler } from "../setup/compiler.js";

const FUNCTIONS = [
  ["svelte", "useKeymap"],
  ["svelte", "attachKeymap"],
  ["solid", "useKeymap"],
  ["angular", "injectKeymap"],
];

const RIGHT = [
  "keymap, { commands: { move: ({ by }) => by satisfies 1, close() {} }, context }",
  "() => keymap, () => ({ commands: { move: ({ by }) => by satisfies 1, close() {} }, context })",
  "keymap, () => ({ commands: { move: ({ by }) => by satisfies 1 }, partial: true, context })",
  "keymap, { commands, context: { open: () => true }, priority: () => 1, enabled: () => true, exclusive: () => true }",
  "keymap, { commands: ({ command }) => command satisfies 'move' | 'close', context: () => context }",
  "pickCommands(keymap, ['close']), { commands: { close() {} }, context }",
  "defineKeymap([{ key: 'a' }])",
];

const WRONG = {
  "keymap, { commands: { move() {} }, context }": "'close' is missing",
  "keymap, () => ({ commands: { move() {} }, context })": "'close' is missing",
  "keymap, { commands: { ...commands, move: (args: { by: string }) => args }, context }": "by: string",
  "keymap, () => ({ commands: { ...commands, move: ({ bye }) => bye }, context })": "bye",
  "keymap, { commands, context: { opne: true } }": "'open' is missing",
  "keymap, () => ({ commands, context: {} })": "'open' is missing",
  "keymap, { commands }": "'context' is missing",
  keymap: "not assignable",
};

const lines = [...RIGHT, ...Object.keys(WRONG)];
const nameOf = (entry, name, line) => `${entry}-${name}-${lines.indexOf(line)}.ts`;
const textOf = (entry, name, line) => `import { defineKeymap, type Keymap, pickCommands } from "keyfold";
  import { ${name} } from "keyfold/${entry}";
  declare const keymap: Keymap<{ command: "move"; args: { by: 1 } } | { command: "close"; args: undefined }, "open">;
  const [commands, context] = [{ move() {}, close() {} }, { open: true }];
  ${name}(${line});`;

const checked = compiler({
  ...Object.fromEntries(
    FUNCTIONS.flatMap((each) => lines.map((line) => [nameOf(...each, line), textOf(...each, line)])),
  ),
  "solid.tsx": `/** @jsxImportSource solid-js */\n${readFileSync("test/types/solid.tsx", "utf8")}`,
  "targets.ts": `import { ElementRef, inject, viewChild } from "@angular/core";
    import { defineKeymap } from "keyfold";
    import { injectKeymap, injectKeys } from "keyfold/angular";
    import { useKeymap } from "keyfold/svelte";
    const keymap = defineKeymap([{ key: "a", command: "save" }]);
    injectKeys({}, { target: inject(ElementRef) });
    injectKeymap(keymap, { target: viewChild<ElementRef<HTMLElement>>("list"), commands: { save() {} } });
    useKeymap(keymap, { target: () => document.querySelector("ul"), commands: { save() {} } });`,
});

describe.each(FUNCTIONS)("keyfold/%s: %s", (entry, name) => {
  test.each(RIGHT)("takes %s", (line) => {
    expect(checked.errorsIn(nameOf(entry, name, line))).toEqual([]);
  });

  test.each(Object.entries(WRONG))("refuses %s", (line, cause) => {
    expect(checked.errorsIn(nameOf(entry, name, line)).join()).toContain(cause);
  });
});

test.each(["solid.tsx", "targets.ts"])("%s compiles", (name) => {
  expect(checked.errorsIn(name)).toEqual([]);
});
