import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { createProject, projectAt } from "./folders.js";

export const NPM_INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];

/** Runs a command in a project, and returns what it printed. Any exit code but 0 fails the test. */
export function succeed(project, ...command) {
  const { status, stdout, stderr } = project.run(...command);
  expect(status, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** The packed keyfold. `source` is a git repository with a copy of the checkout. */
export function pack() {
  const source = projectAt(inject("packedSource"));
  const tarball = join(source.path, "keyfold.tgz");

  /** A project, for this test, with the tarball unpacked in it and these packages linked. */
  function createApp(files, packages = []) {
    const app = createProject(files, ["valibot", ...packages]);
    onTestFinished(app.remove);
    mkdirSync(join(app.path, "node_modules/keyfold"));
    succeed(app, "tar", "-xzf", tarball, "-C", "node_modules/keyfold", "--strip-components=1");
    return app;
  }

  /** A project, for this file, with the tarball and these packages installed by npm. */
  function installApp(files, packages) {
    const app = createProject(files, []);
    beforeAll(() => void succeed(app, ...NPM_INSTALL, tarball, ...packages), 300_000);
    afterAll(app.remove, 60_000);
    return app;
  }
  return { source, tarball, createApp, installApp };
}
