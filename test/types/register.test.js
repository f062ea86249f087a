// A large app's keymap under `Register`. Beyond 25 members, TypeScript stops matching a union case by case.
import { expect, test } from "vitest";
import { compiler } from "../setup/compiler.js";

const many = (length, write) => Array.from({ length }, (_, n) => write(n)).join();

const PRELUDE = `import { bind, defineKeymap, keysFor, listBindings, listCommands, pickCommands, runCommand } from "keyfold";
  import * as react from "keyfold/react";
  import * as vue from "keyfold/vue";
  const keymap = defineKeymap([
    ${many(60, (n) => `{ key: "a", command: "plain${n}" }`)},
    ${many(30, (n) => `{ key: "a", command: "tool", args: "tool${n}" }`)},
    { key: "j", command: "move", args: { by: 1 } },
    { key: "k", command: "move", args: { by: -1 } },
    { key: "h", command: "nudge", args: { x: -1, y: 0 } },
    { key: "l", command: "nudge", args: { x: 0, y: 1 } },
  ]);
  declare module "keyfold" { interface Register { keymaps: typeof keymap } }\n`;

const RIGHT = [
  "for (const each of listCommands()) [runCommand(each), keysFor(each), keysFor(each, { keymap }), react.useShortcut(each)];",
  "for (const { command } of listCommands()) [runCommand(command), keysFor(command), runCommand({ command })];",
  "for (const { command, args } of listCommands()) [runCommand({ command, args }), keysFor({ command, args })];",
  "listCommands().map(keysFor) satisfies string[][];",
  'for (const by of [1, -1] as const) runCommand({ command: "move", args: { by } });',
  'for (const args of [{ x: -1, y: 0 }, { x: 0, y: 1 }] as const) keysFor({ command: "nudge", args });',
  `for (const args of [${many(30, (n) => `"tool${n}"`)}] as const) vue.useShortcut({ command: "tool", args }, { keymap });`,
  '(["plain1", "plain2"] as const).map(keysFor); (["plain1"] as const).map(react.useShortcut);',
  '(["plain1"] satisfies Parameters<typeof keysFor>).length satisfies 1;',
  'bind(window, pickCommands(keymap, ["move", "plain1"]), { commands: { move: ({ by }) => by satisfies 1 | -1, plain1() {} } });',
];

const WRONG = {
  'runCommand({ command: "move", args: { by: 2 } });': "'2'",
  'runCommand({ command: "move", args: "tool1" });': "tool1",
  'runCommand({ command: "plain1", args: { by: 1 } });': "by",
  'keysFor("mvoe", { keymap });': "mvoe",
  'pickCommands(keymap, ["mvoe"]);': "mvoe",
  'bind(window, pickCommands(keymap, ["move", "plain1"]), { commands: { move() {} } });': "'plain1' is missing",
  'bind(window, pickCommands(keymap, ["move"]), { commands: { move() {}, plain1() {} } });': "plain1",
};

const lines = [...RIGHT, ...Object.keys(WRONG)];
const imports = PRELUDE.split("\n").slice(0, 3).join("\n");
const checked = compiler({
  "keymap.ts": `${PRELUDE}export { keymap };`,
  ...Object.fromEntries(
    lines.map((line, n) => [`${n}.ts`, `${imports}\nimport { keymap } from "./keymap.ts";${line}`]),
  ),
});
const errorsOf = (line) => checked.errorsIn(`${lines.indexOf(line)}.ts`);

test.each(RIGHT)("%s compiles", (line) => {
  expect(errorsOf(line)).toEqual([]);
});

test.each(Object.entries(WRONG))("%s does not", (line, cause) => {
  expect(errorsOf(line).join()).toContain(cause);
});
