import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject, projectAt, ROOT } from "../setup/folders.js";
import { pack, succeed } from "../setup/pack.js";

const APP = {
  "main.js": `import { readFileSync } from "node:fs";
    import { bind, parseKeymap } from "keyfold";
    const file = new URL(import.meta.resolve("keyfold/keymaps/todo-save.json"));
    const target = new EventTarget();
    bind(target, parseKeymap(readFileSync(file)), { commands: { save: () => console.log("saved") } });
    target.dispatchEvent(Object.assign(new Event("keydown"), { key: "Enter", code: "Enter" }));`,
  "exports.js": `const entries = ["", "/events", "/customize", "/customize/lazy", "/elements", "/elements/define", "/vite", "/loader", "/esbuild", "/jest"];
    for (const entry of entries) console.log(Object.keys(await import("keyfold" + entry)).join(" "));`,
  "keys.ts": 'export default [{ key: "a" as string }];',
};

const { source, tarball, createApp } = pack();

const NPM_INSTALL = ["npm", "install", "--engine-strict", "--prefer-offline", "--no-audit", "--no-fund"];

function install(specifier, command = NPM_INSTALL) {
  const app = createProject(APP, []);
  onTestFinished(app.remove);
  succeed(app, ...command, specifier);
  return app;
}

test("publint and are-the-types-wrong pass", () => {
  succeed(source, "npx", "publint", "run", "--strict", tarball);
  succeed(source, "npx", "attw", tarball);
});

test("installed from a tarball, it runs a keymap, imports on a server, and has these exports", () => {
  const app = install(tarball);
  expect(succeed(app, "node", "main.js")).toBe("saved\n");
  expect(succeed(app, "node", "exports.js").split("\n")).toEqual([
    "KeymapError PASS ariaKeyShortcuts bind bindKeys connectWindow defineKeymap findConflicts formatKey formatKeyParts keysFor listBindings listCommands mergeKeymaps parseKeymap pickCommands releasedBy runCommand tapOrHold watchBindings watchHeld watchKeystrokes withArgs",
    "decodeKeyboardEvent on onFocusLeave restrictInput targetChecked targetText targetValue",
    "createUserKeymap recordKey",
    "lazyUserKeymap",
    "KeyfoldHelp KeyfoldSettings",
    "",
    "default",
    "default",
    "default",
    "sync",
    "",
  ]);
  expect(JSON.parse(readFileSync(join(app.path, "node_modules/keyfold/keymap.schema.json"))).title).toBe(
    "keyfold keymap",
  );
  const { stdout } = app.run("npx", "keyfold", "check", "keys.ts");
  expect(stdout).toContain(process.features.typescript ? "No problems" : "npm install --save-dev jiti");
});

test("each adapter imports on a server, and has these exports", () => {
  const script = `for (const name of ["svelte", "solid", "angular"])
    console.log(Object.keys(await import("keyfold/" + name)).join(" "));`;
  const app = createApp({ "adapters.js": `import "@angular/compiler";\n${script}` }, [
    "svelte",
    "solid-js",
    "@angular",
  ]);
  expect(succeed(app, "node", "adapters.js").split("\n")).toEqual([
    "attachKeymap attachKeys useCommands useHeld useKeymap useKeys useShortcut",
    "Keys useCommands useHeld useKeymap useKeys useShortcut",
    "injectCommands injectHeld injectKeymap injectKeys injectShortcut",
    "",
  ]);
});

test("installed by Yarn 1, it runs a keymap", () => {
  const registry = succeed(source, "npm", "config", "get", "registry").trim();
  const yarn = ["node", join(ROOT, "node_modules/yarn/bin/yarn.js"), "--cache-folder=.cache", `--registry=${registry}`];
  expect(succeed(install(`file:${tarball}`, [...yarn, "add"]), "node", "main.js")).toBe("saved\n");
});

test("the licences of what is built in are in the package", () => {
  const app = install(tarball);
  for (const [file, names] of [
    ["vendor/tinykeys.js", ["tinykeys"]],
    ["vendor/jsonc-parser.js", ["jsonc-parser"]],
    ["keyfold.min.js", ["keyfold", "tinykeys", "jsonc-parser", "valibot"]],
  ]) {
    const text = readFileSync(join(app.path, "node_modules/keyfold/dist", file), "utf8");
    expect(text.match(/(?<=^\/\* )\S+(?=\n[^*]*Copyright)/gm)).toEqual(names);
  }
});

test("installed from a git URL, by the README's command, it runs a keymap", { timeout: 400_000 }, () => {
  const parent = createProject({}, []);
  onTestFinished(parent.remove);
  succeed(parent, "git", "clone", "--quiet", source.path, "keyfold");
  const app = projectAt(join(parent.path, "app"));
  for (const [name, text] of Object.entries({ ...APP, "package.json": '{ "type": "module" }' })) app.write(name, text);
  const [command] = /^npm install .*/m.exec(readFileSync("README.md", "utf8"));
  succeed(app, "sh", "-c", `${command} --engine-strict --prefer-offline --no-audit --no-fund`);
  expect(succeed(app, "node", "main.js")).toBe("saved\n");
});
