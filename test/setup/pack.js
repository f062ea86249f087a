import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { createProject, ROOT } from "./folders.js";

/** Runs a command in a project, and returns what it printed. Any exit code but 0 fails the test. */
export function succeed(project, ...command) {
  const { status, stdout, stderr } = project.run(...command);
  expect(status, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Packs keyfold before the tests of this file. `source` is a git repository with a copy of the checkout. */
export function pack() {
  // A copy, because packing builds anew, and other tests are reading dist/.
  const source = createProject({}, []);
  const tarball = join(source.path, "keyfold.tgz");

  beforeAll(() => {
    copyCheckout(source);
    symlinkSync(join(ROOT, "node_modules"), join(source.path, "node_modules"), "junction");
    const name = succeed(source, "npm", "pack", "--silent").trim().split("\n").at(-1);
    cpSync(join(source.path, name), tarball);
  }, 120_000);
  afterAll(source.remove);

  /** A project, for this test, with the tarball unpacked in it and these packages linked. */
  function createApp(files, packages = []) {
    const app = createProject(files, ["valibot", ...packages]);
    onTestFinished(app.remove);
    mkdirSync(join(app.path, "node_modules/keyfold"));
    succeed(app, "tar", "-xzf", tarball, "-C", "node_modules/keyfold", "--strip-components=1");
    return app;
  }
  return { source, tarball, createApp };
}

function copyCheckout(source) {
  const listed = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const files = `${listed}`.trim().split("\n");
  for (const file of files.filter((each) => existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(source.path, file));
  }
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  succeed(source, "git", "init");
  succeed(source, "git", "add", ".");
  succeed(source, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Copy");
}
