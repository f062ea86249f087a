import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../setup/folders.js";

const read = (name) => readFileSync(join(ROOT, "dist", name), "utf8");

test("each file of our own has a source map, with its sources in it", () => {
  const files = readdirSync(join(ROOT, "dist"), { recursive: true }).filter((name) => /^(?!vendor).*\.js$/.test(name));
  const hasMap = (name) =>
    /\/\/# sourceMappingURL=\S+\s*$/.test(read(name)) && JSON.parse(read(`${name}.map`)).sourcesContent.every(Boolean);
  expect([files.length > 100, files.filter((name) => !hasMap(name))]).toEqual([true, []]);
});

test.each([
  ["engine.js", '"keyfold: a window of another origin', "src/bind/layers.ts"],
  ["keyfold.min.js", '"keyfold: a window of another origin', "src/bind/layers.ts"],
  // It stands after characters that the build has escaped.
  ["elements/settings/labels.js", 'names.join("', "src/elements/settings/labels.ts"],
])("%s leads back to its source", (name, text, source) => {
  const payload = JSON.parse(read(`${name}.map`));
  const before = read(name).slice(0, read(name).indexOf(text)).split("\n");
  const { originalSource, originalLine, originalColumn } = new SourceMap(payload).findEntry(
    before.length - 1,
    before.at(-1).length,
  );
  const line = payload.sourcesContent[payload.sources.indexOf(originalSource)].split("\n")[originalLine];
  expect([originalSource.endsWith(source), line.slice(originalColumn, originalColumn + text.length)]).toEqual([
    true,
    text,
  ]);
});
