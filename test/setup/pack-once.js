// Packs keyfold once, for all the test files of a run.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createProject, ROOT } from "./folders.js";

export default function setup({ provide }) {
  // A copy, because packing builds anew, and other tests may be reading dist/.
  const source = createProject({}, []);
  const run = (command, ...args) => execFileSync(command, args, { cwd: source.path, encoding: "utf8", stdio: "pipe" });

  const listed = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const files = `${listed}`.trim().split("\n");
  for (const file of files.filter((each) => existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(source.path, file));
  }
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  run("git", "init");
  run("git", "add", ".");
  run("git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Copy");

  symlinkSync(join(ROOT, "node_modules"), join(source.path, "node_modules"), "junction");
  const name = run("npm", "pack", "--silent").trim().split("\n").at(-1);
  renameSync(join(source.path, name), join(source.path, "keyfold.tgz"));
  provide("packedSource", source.path);
  return source.remove;
}
