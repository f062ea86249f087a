import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject, ROOT } from "../setup/folders.js";

function run(files, variables, ...args) {
  const app = createProject(files);
  onTestFinished(app.remove);
  return { ...app, ...app.run("env", ...variables, "node", join(ROOT, "dist/cli/bin.js"), ...args) };
}

test.each(["production", "development"])("docs follows NODE_ENV=%s", (mode) => {
  const files = { "keys.ts": 'export default [{ key: "a", command: process.env.NODE_ENV }];' };
  expect(run(files, [`NODE_ENV=${mode}`], "docs", "keys.ts").stdout).toContain(`| ${mode} |`);
});

test("types and check expand variables in .env files, as Vite does", () => {
  const files = {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the syntax of the file
    ".env": "MOD=Control\nVITE_KEY=${MOD}+${LETTER:-k}\nVITE_NAME=$APP-save",
    "keys.ts": "export default [{ key: import.meta.env.VITE_KEY, command: import.meta.env.VITE_NAME }];",
  };
  expect(run(files, [], "check", "keys.ts").stdout).toContain("No problems");
  expect(run(files, ["APP=mail"], "types", "keys.ts", "--out", "a.d.ts").read("a.d.ts")).toContain('"mail-save"');
});

test("check says whose keymap a foreign file is", () => {
  const files = { "keymap.json": '[{ "context": "Editor", "bindings": { "ctrl-d": "editor::Duplicate" } }]' };
  expect(run(files, [], "check", "keymap.json").stdout).toContain("a keymap of Zed");
});
