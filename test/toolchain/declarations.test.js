// What tsc makes of the packed package.
import { expect, test } from "vitest";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();

const TSC = "node_modules/typescript/bin/tsc";

function project(source, options) {
  const compilerOptions = { strict: true, target: "es2022", module: "esnext", types: [], outDir: "out", ...options };
  const files = { "app.ts": source, "tsconfig.json": JSON.stringify({ compilerOptions, files: ["app.ts"] }) };
  return createApp(files, ["typescript", "react", "@types/react", "vue"]);
}

const LIBRARY = `import * as core from "keyfold";
  import { createUserKeymap, recordKey } from "keyfold/customize";
  import { lazyUserKeymap } from "keyfold/customize/lazy";
  import LaterHelp from "keyfold/react/help";
  import LaterSettings from "keyfold/react/settings";
  import { KeyfoldHelp } from "keyfold/elements";
  import "keyfold/elements/define";
  import { decodeKeyboardEvent, targetValue } from "keyfold/events";
  import * as react from "keyfold/react";
  import { Help, Settings } from "keyfold/react/elements";
  import * as svelte from "keyfold/svelte";
  import * as vue from "keyfold/vue";

  export const keymap = core.parseKeymap("[]");
  export const typed = core.defineKeymap([{ key: "j", command: "move", args: { by: 1 } }]);
  export const merged = core.mergeKeymaps(keymap, typed);
  export const part = core.pickCommands(typed, ["move"]);
  export const inSvelte = () => [svelte.useShortcut("save"), svelte.attachKeys({})] as const;
  export const user = createUserKeymap(typed, { storageKey: "keys" });
  export const later = lazyUserKeymap(typed, { storageKey: "keys" });
  export const loaded = { keymap: later.load(), LaterHelp, LaterSettings };
  export const { commands, issues } = user;
  export const lists = [core.listBindings(), core.listCommands(), core.findConflicts(keymap)] as const;
  export const handler = core.withArgs(targetValue, (text) => text);
  export const pass = () => core.PASS;
  export const hooks = () => [react.useShortcut("save"), react.useCommands(), vue.useShortcut("save"), vue.useCommands()] as const;
  export const others = { key: recordKey(), decodeKeyboardEvent, labels: new KeyfoldHelp().labels, Help, Settings };`;

test.each([
  ["bundler", {}],
  ["nodenext", { module: "nodenext" }],
  ["node10", { ignoreDeprecations: "6.0" }],
])("a library can export what keyfold returns, with declarations and moduleResolution %s", (moduleResolution, more) => {
  const app = project(LIBRARY, { declaration: true, moduleResolution, ...more });
  expect(succeed(app, "node", TSC)).toBe("");
});

test.each([
  [
    'bind(window, defineKeymap([{ key: "a", command: "save" }, { key: "b", command: "close" }]), { commands: { save() {} } });',
    "'close' is missing",
  ],
  ['defineKeymap([{ key: "a", command: "save", preventDefualt: false }]);', "preventDefualt"],
])("the first two lines about %s say %s", (line, cause) => {
  const { stdout } = project(`import { bind, defineKeymap } from "keyfold";\n${line}`).run("node", TSC);
  expect(stdout.split("\n").slice(0, 2).join()).toContain(cause);
});
