import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createProject, ROOT } from "../setup/folders.js";

const APP = {
  "main.js": `import { readFileSync } from "node:fs";
    import { bind, parseKeymap } from "keyfold";
    const file = new URL(import.meta.resolve("keyfold/keymaps/todo-save.json"));
    const target = new EventTarget();
    bind(target, parseKeymap(readFileSync(file)), { commands: { save: () => console.log("saved") } });
    target.dispatchEvent(Object.assign(new Event("keydown"), { key: "Enter", code: "Enter" }));`,
  "exports.js": `const entries = ["", "/events", "/customize", "/elements", "/elements/define", "/vite"];
    for (const entry of entries) console.log(Object.keys(await import("keyfold" + entry)).join(" "));`,
  "keys.ts": 'export default [{ key: "a" as string }];',
};

// A copy of the checkout, because packing builds anew, and other tests are reading dist/.
const source = createProject({}, []);
const tarball = join(source.path, "keyfold.tgz");

function succeed(project, ...command) {
  const { status, stdout, stderr } = project.run(...command);
  expect(status, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function install(specifier) {
  const app = createProject(APP, []);
  onTestFinished(app.remove);
  succeed(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  return app;
}

beforeAll(() => {
  const files = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of files
    .trim()
    .split("\n")
    .filter((each) => existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(source.path, file));
  }
  succeed(source, "git", "init");
  succeed(source, "git", "add", ".");
  succeed(
    source,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Copy",
  );
  symlinkSync(join(ROOT, "node_modules"), join(source.path, "node_modules"), "junction");
  const name = succeed(source, "npm", "pack", "--silent").trim().split("\n").at(-1);
  cpSync(join(source.path, name), tarball);
}, 120_000);
afterAll(source.remove);

test("publint and are-the-types-wrong pass", () => {
  succeed(source, "npx", "publint", "run", "--strict", tarball);
  succeed(source, "npx", "attw", tarball);
});

test("installed from a tarball, it runs a keymap, imports on a server, and has these exports", () => {
  const app = install(tarball);
  expect(succeed(app, "node", "main.js")).toBe("saved\n");
  expect(succeed(app, "node", "exports.js").split("\n")).toEqual([
    "KeymapError PASS ariaKeyShortcuts bind bindKeys defineKeymap findConflicts formatKey listBindings mergeKeymaps parseKeymap watchKeystrokes withArgs",
    "decodeKeyboardEvent on onFocusLeave restrictInput targetChecked targetText targetValue",
    "createUserKeymap recordKey",
    "KeyfoldHelp KeyfoldSettings",
    "",
    "default",
    "",
  ]);
  expect(JSON.parse(readFileSync(join(app.path, "node_modules/keyfold/keymap.schema.json"))).title).toBe(
    "keyfold keymap",
  );
  const { stdout } = app.run("npx", "keyfold", "check", "keys.ts");
  expect(stdout).toContain(process.features.typescript ? "No problems" : "npm install --save-dev jiti");
});

test("installed from a git URL, it runs a keymap", { timeout: 400_000 }, () => {
  expect(succeed(install(`git+${pathToFileURL(source.path)}`), "node", "main.js")).toBe("saved\n");
});
