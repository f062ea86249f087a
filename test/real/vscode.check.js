// `npm run test:vscode -- <folder>`: checks the built package against VS Code's own keymap for Linux.
// That file is Microsoft's, so it is not in this repository, and `npm test` does not need it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

Object.defineProperty(globalThis, "navigator", { value: { platform: "Linux x86_64" } });
const { bind, mergeKeymaps, parseKeymap } = await import("keyfold");

const [folder] = process.argv.slice(2);
assert(folder, "name the folder that holds vscode-linux.json and vscode-linux-removals.json");
const load = (file) => parseKeymap(readFileSync(join(folder, file)), { file });
const keymap = load("vscode-linux.json");

function commandsFor(context, ...events) {
  const ran = [];
  const target = new EventTarget();
  const unbind = bind(target, keymap, { commands: ({ command }) => ran.push(command), context });
  for (const init of events) target.dispatchEvent(Object.assign(new Event("keydown"), init));
  unbind();
  return ran;
}

const control = (key, code, more) => ({ key, code, ctrlKey: true, ...more });
const fold = control("{", "BracketLeft", { shiftKey: true, keyCode: 219 });

assert.equal(keymap.bindings.length, 1094);
assert.deepEqual(commandsFor({}, control("k", "KeyK"), control("s", "KeyS")), [
  "workbench.action.openGlobalKeybindings",
]);
assert.deepEqual(commandsFor({ editorTextFocus: true, foldingEnabled: true }, fold), ["editor.fold"]);
assert.deepEqual(commandsFor({ editorTextFocus: true }, fold), []);
assert.deepEqual(mergeKeymaps(keymap, load("vscode-linux-removals.json")).bindings, []);

// The defaults for macOS and Windows differ in their modifiers. These stand in where the folder lacks them.
const text = readFileSync(join(folder, "vscode-linux.json"), "utf8");
for (const [linux, other] of [
  ["ctrl+", "cmd+"],
  ["alt+", "win+"],
]) {
  assert.equal(parseKeymap(text.replaceAll(linux, other)).bindings.length, 1094);
}
for (const file of readdirSync(folder).filter((name) => /\.jsonc?$/.test(name))) load(file);

console.log("VS Code's keymap loads, dispatches, and is emptied by its removals.");
