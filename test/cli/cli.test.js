import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject, ROOT } from "../setup/folders.js";

const project = createProject({
  "good.json": '[{ "key": "a", "command": "a", "when": "open" }, { "key": "a", "command": "b", "when": "!open" }]',
  "bad.json": '[\n\t{ "key": "entr", "command": "save" }\n]',
  "doubtful.json": `[
  { "key": "a", "command": "first" },
  { "key": "a", "command": "second" },
  { "key": "F2", "mac": ["F2", "Meta+w"], "command": "close" }
]`,
  "bad.ts": `import { defineKeymap } from "keyfold";
const note: string = "entr"; // [ {
export default defineKeymap({
  bindings: [
    { key: "a", command: "a", when: (context: { list: number[] }) => [1, 2].includes(context.list[0]) },
    { key: ["b", "entr"], command: note, comand: "b" },
  ],
});`,
  "doubtful.ts": 'const first: string = "$mod+s";\nexport default [\n  { key: first },\n  { key: "$mod+t" },\n];',
  "common.cjs": 'module.exports = [{ key: "$mod+t" }];',
  "waits.mjs": 'export default await Promise.resolve([{ key: "$mod+t" }]);',
  "throws.ts": 'const a: number = 1;\nthrow new Error("no " + a);',
  "empty.ts": "export const a: number = 1;",
  "abroad.json": '[{ "key": "$mod+]", "command": "indent" }]',
  "edited.json": `[
  { "key": "f2", "command": "pick", "when": "!terminal", "title": "Pick" },
  { "key": "f2", "command": "-pick" }
]`,
  "text.json": JSON.stringify([
    { key: ["$mod+|", "`", "<"], command: "a", description: "a | `b`\n<img> &amp;", group: "<G>" },
    { key: "x" },
  ]),
});
afterAll(project.remove);

const keyfold = (...args) => project.run(process.execPath, join(ROOT, "dist/cli/bin.js"), ...args);
const found = (...files) => JSON.parse(keyfold("check", "--format", "json", ...files).stdout);

test("the keymaps in the package have no problem", () => {
  const files = readdirSync(join(ROOT, "keymaps")).map((name) => join(ROOT, "keymaps", name));
  expect(keyfold("check", "--strict", "good.json", ...files)).toMatchObject({
    status: 0,
    stdout: `No problems in ${files.length + 1} files.\n`,
  });
});

test("an error has its place and a code frame", () => {
  expect(keyfold("check", "bad.json")).toMatchObject({
    status: 1,
    stdout: `bad.json:2:11: error: unknown key "entr" in "entr"; did you mean "Enter"?
  1 | [
  2 |  { "key": "entr", "command": "save" }
    |           ^

1 error and 0 warnings in 1 file.
`,
  });
});

test("warnings name the winner and the platform, and fail only with --strict", () => {
  expect([keyfold("check", "doubtful.json").status, keyfold("check", "--strict", "doubtful.json").status]).toEqual([
    0, 1,
  ]);
  expect(found("doubtful.json")).toMatchObject([
    {
      file: "doubtful.json",
      line: 2,
      column: 12,
      severity: "warning",
      message: expect.stringContaining('"second" ("a" on line 3)'),
    },
    { line: 4, column: 32, platforms: ["mac"] },
  ]);
});

test("--platform leaves out the warnings for others", () => {
  expect(found("--platform", "win,linux", "doubtful.json")).toMatchObject([{ line: 2, platforms: ["win", "linux"] }]);
});

test("--layouts names the layout and the platform", () => {
  expect(found("abroad.json")).toEqual([]);
  expect(found("--layouts", "de,ru", "abroad.json")).toMatchObject([
    { line: 1, column: 11, severity: "warning", platforms: ["win"], message: expect.stringContaining("de (Windows)") },
  ]);
  expect(found("--layouts", "all", "abroad.json")[0].message).toContain("fr (Windows)");
});

test("a stray field is a warning, and a removal leaves its own file's binding", () => {
  expect(found("edited.json")).toMatchObject([
    { line: 2, severity: "warning", message: expect.stringContaining('"title"') },
  ]);
  expect(keyfold("docs", "edited.json").stdout).toContain("| pick |");
});

test("problems in TypeScript have their place too", () => {
  expect(found("bad.ts", "doubtful.ts", "throws.ts", "empty.ts")).toMatchObject([
    { line: 6, column: 18, message: expect.stringContaining('"Enter"') },
    { line: 6, column: 42, message: expect.stringContaining('"command"') },
    { line: 4, column: 10, severity: "warning" },
    { line: 2, message: "could not be loaded: no 1" },
    { message: expect.stringContaining("exports no keymap") },
  ]);
});

test("JavaScript of either kind is run too, and a warning ends with its code", () => {
  expect(found("common.cjs", "waits.mjs")).toMatchObject([{ code: "reserved" }, { code: "reserved" }]);
  expect(keyfold("check", "common.cjs").stdout).toContain("never reaches the page (reserved)\n");
});

test("a file that cannot be read does not stop the others", () => {
  expect(found("missing.json", ".", "bad.json").map(({ message }) => message.slice(0, 12))).toEqual([
    "no such file",
    "this is a fo",
    "unknown key ",
  ]);
});

test.each([
  [[]],
  [["chek", "a"]],
  [["check"]],
  [["check", "--nope", "a"]],
  [["check", "--format", "xml", "a"]],
  [["check", "--layouts", "xx", "a"]],
  [["check", "--platform", "dos", "a"]],
  [["docs", "a", "b"]],
])("%j is a wrong command line", (args) =>
  expect(keyfold(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage") }),
);

test("--help", () =>
  expect(keyfold("check", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--strict") }));

test("docs keeps keys and descriptions as text", () => {
  expect(keyfold("docs", "text.json").stdout).toBe(`# Keyboard shortcuts

## &lt;G&gt;

| Action | macOS | Windows | Linux |
| --- | --- | --- | --- |
| a \\| \\\`b\\\` &lt;img&gt; &amp;amp; | ⌘\\| or \\\` or &lt; | Ctrl+\\| or \\\` or &lt; | Ctrl+\\| or \\\` or &lt; |
`);
  expect(keyfold("docs", "bad.json")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("bad.json:2:11"),
  });
});
