import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** A temporary project with these files, and with the built keyfold and these packages linked into it. */
export function createProject(files, packages = ["keyfold"]) {
  const path = mkdtempSync(join(tmpdir(), "keyfold-"));
  const place = (name) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    return join(path, name);
  };
  const write = (name, content) => writeFileSync(place(name), content);

  for (const [name, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    write(name, content);
  for (const name of packages) {
    symlinkSync(
      name === "keyfold" ? ROOT : join(ROOT, "node_modules", name),
      place(`node_modules/${name}`),
      "junction",
    );
  }
  return {
    path,
    write,
    run: (command, ...args) => spawnSync(command, args, { cwd: path, encoding: "utf8", maxBuffer: 2 ** 28 }),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
