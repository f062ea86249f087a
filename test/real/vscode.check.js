// `npm run test:vscode -- <folder>`: checks the built package against VS Code's own keymaps.
// Those files are Microsoft's, so they are not in this repository, and `npm test` does not need them.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

Object.defineProperty(globalThis, "navigator", { value: { platform: "Linux x86_64" } });
const { bind, mergeKeymaps, parseKeymap } = await import("keyfold");

const [folder] = process.argv.slice(2);
assert(folder, "name the folder that holds vscode-<platform>.json and vscode-<platform>-removals.json");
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

assert.deepEqual(commandsFor({}, control("k", "KeyK"), control("s", "KeyS")), [
  "workbench.action.openGlobalKeybindings",
]);
assert.deepEqual(commandsFor({ editorTextFocus: true, foldingEnabled: true }, fold), ["editor.fold"]);
assert.deepEqual(commandsFor({ editorTextFocus: true }, fold), []);

for (const [platform, count] of Object.entries({ linux: 1094, macos: 1198, windows: 1105 })) {
  const defaults = load(`vscode-${platform}.json`);
  assert.equal(defaults.bindings.length, count);
  assert.deepEqual(mergeKeymaps(defaults, load(`vscode-${platform}-removals.json`)).bindings, []);
}
for (const file of readdirSync(folder).filter((name) => /\.jsonc?$/.test(name))) load(file);

console.log("VS Code's keymaps load, dispatch, and are emptied by their removals.");
