import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isFile } from "../../build/files.ts";
import { keymapPathIn } from "../../build/specifier.ts";

interface ResolverOptions {
  rootDir?: string;
  defaultResolver(specifier: string, options: ResolverOptions): string;
}

/**
 * Compiles `./keys.json?keymap` in Jest, which calls this function.
 *
 * @example
 * export default { resolver: "keyfold/jest" };
 */
export function sync(specifier: string, options: ResolverOptions): string {
  const path = keymapPathIn(specifier);
  const file = options.defaultResolver(path ?? specifier, options);
  return path ? store(moduleFor(file), options.rootDir ?? process.cwd()) : file;
}

/** Jest's `require` cannot wait, so another process does the work. */
function moduleFor(file: string): string {
  const script = fileURLToPath(new URL("./compile.js", import.meta.url));
  // The module comes by a pipe of its own, since a TypeScript keymap may print.
  const { output, stderr, error } = spawnSync(process.execPath, [script, file], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // Jest would report an error of the resolver as "Cannot find module", so the module throws it.
  return output?.[3] || `throw new Error(${JSON.stringify(stderr || `${file}: ${error ?? "could not be compiled"}`)});`;
}

/** The file is named after its content, so no cache can hold an old one under that name. */
function store(code: string, root: string): string {
  const folder = join(root, "node_modules/.cache/keyfold");
  const file = join(folder, `${createHash("sha256").update(code).digest("hex").slice(0, 32)}.cjs`);
  if (isFile(file)) return file;
  mkdirSync(folder, { recursive: true });
  // Another of Jest's workers may be reading it.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, code);
  renameSync(draft, file);
  return file;
}
