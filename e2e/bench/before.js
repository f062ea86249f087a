import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const commit = process.argv.find((argument) => argument.startsWith("--before="))?.split("=")[1];

/** Inside node_modules, from where it finds its dependencies. */
function checkOut() {
  const folder = resolve("node_modules/.before");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  execFileSync("tar", ["-x", "-C", folder], {
    input: execFileSync("git", ["archive", commit, "src"], { maxBuffer: 2 ** 26 }),
  });
  return folder;
}

const path = resolve(commit ? checkOut() : ".", "src/index.ts");

/** An esbuild plugin that points "keyfold-before" at the commit that `--before` names, or else at this source. */
export const fromBefore = {
  name: "keyfold-before",
  setup: ({ onResolve }) => onResolve({ filter: /^keyfold-before$/ }, () => ({ path })),
};
