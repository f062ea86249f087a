// What source files import, as far as their text shows it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isModule } from "./module.ts";

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const NO_SOURCE = /^(\.|node_modules$|dist$)/;

/** The path before `?keymap`, if the specifier has that. */
export function keymapPathIn(specifier: string): string | undefined {
  const [path, query] = specifier.split("?");
  return new URLSearchParams(query).has("keymap") ? path : undefined;
}

/** The file, and all that it imports by a relative path. */
export function localImportsOf(file: string): string[] {
  const found = new Set([resolve(file)]);
  for (const importer of found) {
    const specifiers = isModule(importer) ? specifiersIn(importer) : [];
    for (const specifier of specifiers.filter((each) => each.startsWith("."))) {
      const path = resolve(dirname(importer), specifier);
      const candidates = [
        path,
        path.replace(/js(x?)$/, "ts$1"),
        ...[".ts", ".tsx", ".js", "/index.ts", "/index.js"].map((end) => path + end),
      ];
      const imported = candidates.find(isFile);
      if (imported) found.add(imported);
    }
  }
  return [...found];
}

/** Every `?keymap` import in the source files of a folder. */
export function keymapImportsIn(folder: string): { path: string; importer: string }[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const importer = join(folder, entry.name);
    if (entry.isDirectory()) return NO_SOURCE.test(entry.name) ? [] : keymapImportsIn(importer);
    const paths = SOURCE.test(entry.name) ? specifiersIn(importer).flatMap((each) => keymapPathIn(each) ?? []) : [];
    return paths.map((path) => ({ path, importer }));
  });
}

function specifiersIn(file: string): string[] {
  return isFile(file)
    ? Array.from(readFileSync(file, "utf8").matchAll(SPECIFIER), ([, specifier = ""]) => specifier)
    : [];
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
