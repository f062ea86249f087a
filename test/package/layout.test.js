// The shape of the source, as docs/contributing.md describes it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const CORE = ["vendor", "keys", "when", "keymap", "dom", "page", "registry", "dispatch", "bind"];
const TOOLS = ["cli", "plugins"];

const files = readdirSync("src", { recursive: true }).filter((name) => /\.tsx?$/.test(name));
const importsOf = new Map(
  files.map((file) => {
    const paths = readFileSync(join("src", file), "utf8").matchAll(/^(?:import|export|})[^"\n]*"(\.[^"]+)";$/gm);
    return [file, [...paths].map(([, path]) => join(dirname(file), path))];
  }),
);
const folderOf = (file) => file.split(/[\\/]/)[0];

function levelOf(file) {
  const folder = folderOf(file);
  if (CORE.includes(folder)) return CORE.indexOf(folder);
  return CORE.length + (TOOLS.includes(folder) ? 2 : +(folder === "build"));
}

test("imports point up the list of folders, and no tool imports another", () => {
  const edges = [...importsOf].flatMap(([file, imported]) => imported.map((other) => [file, other]));
  const isWrong = ([file, other]) =>
    levelOf(other) > levelOf(file) || (TOOLS.includes(folderOf(other)) && folderOf(other) !== folderOf(file));
  expect(edges.length).toBeGreaterThan(400);
  expect(edges.filter(isWrong)).toEqual([]);
});

test("no file imports itself by way of others, types included", () => {
  function reach(file, found = new Set()) {
    for (const other of importsOf.get(file)) if (!found.has(other)) reach(other, found.add(other));
    return found;
  }
  expect(files.filter((file) => reach(file).has(file))).toEqual([]);
});
