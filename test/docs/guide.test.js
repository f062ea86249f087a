// The guide's code is the code of e2e/guide, which test/next builds and works.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GUIDE_FILES } from "../setup/guide.js";

const blocks = [
  ...readFileSync("docs/guide.md", "utf8").matchAll(/^```(?!sh)\w+\n(?:\/[/*] (\S+).*\n)?([\s\S]*?)^```/gm),
];
const shown = Object.fromEntries(
  blocks.filter(([, name]) => name && !name.endsWith(",")).map(([, name, code]) => [name, code]),
);

test("each file is shown whole, but for those that create-next-app writes", () => {
  const { "app/layout.tsx": layout, "tsconfig.json": tsconfig, "package.json": manifest, ...written } = GUIDE_FILES;
  const { "package.json": scripts, ...others } = shown;
  expect(others).toEqual(written);
  expect(JSON.parse(manifest)).toMatchObject(JSON.parse(scripts));
});

test("each line that a step adds is in the finished page", () => {
  const added = blocks.filter(([, name]) => !name).flatMap(([, , code]) => code.trim().split("\n"));
  expect(added.length).toBeGreaterThan(4);
  expect(added.filter((line) => !GUIDE_FILES["app/page.tsx"].includes(line))).toEqual([]);
});
