import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** A temporary project with these files, and with the built keyfold and these packages linked into it. */
export function createProject(files, packages = ["keyfold"]) {
  const project = projectAt(mkdtempSync(join(tmpdir(), "keyfold-")));
  for (const [name, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    project.write(name, content);
  for (const name of packages) project.link(name, name === "keyfold" ? ROOT : join(ROOT, "node_modules", name));
  return project;
}

export function projectAt(path) {
  const place = (name) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    return join(path, name);
  };
  return {
    path,
    read: (name) => readFileSync(join(path, name), "utf8"),
    write: (name, content) => writeFileSync(place(name), content),
    /** Makes a folder a package of the project, as a workspace does. */
    link: (name, folder) => symlinkSync(folder, place(`node_modules/${name}`), "junction"),
    run: (command, ...args) => spawnSync(command, args, { cwd: path, encoding: "utf8", maxBuffer: 2 ** 28 }),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
