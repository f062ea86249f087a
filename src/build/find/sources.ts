import { dirname, join, resolve } from "node:path";
import { globSync } from "../../vendor/tinyglobby.ts";
import { isFile } from "../files.ts";
import { readTsconfigs, type Tsconfig, tsconfigIn } from "../tsconfig.ts";
import { isSource } from "./imports.ts";

const NOT_SOURCES = ["**/node_modules/**", "dist/**"];

/** A project's source files: those that its tsconfig.json takes in, or without one all that are in no other package. */
export function sourcesOf(root: string): string[] {
  const tsconfig = tsconfigIn(root);
  const files = tsconfig ? readTsconfigs(tsconfig).flatMap(filesOf) : filesOutsidePackages(root);
  return [...new Set([...pagesIn(root), ...files])].filter(isSource).sort();
}

export function pagesIn(root: string): string[] {
  return filesMatching(["*.html"], root);
}

function filesOf({ path, files, include = files ? [] : ["**/*"], exclude = [] }: Tsconfig): string[] {
  const folder = dirname(path);
  return [
    ...(files ?? []).map((file) => resolve(folder, file)).filter(isFile),
    ...filesMatching(include, folder, exclude),
  ];
}

function filesOutsidePackages(root: string): string[] {
  const packages = filesMatching(["*/**/package.json"], root).map((manifest) => join(dirname(manifest), "/"));
  return filesMatching(["**/*"], root).filter((file) => !packages.some((folder) => file.startsWith(folder)));
}

/** A folder that cannot be read is passed over. */
function filesMatching(patterns: string[], cwd: string, exclude: string[] = []): string[] {
  if (!patterns.length) return [];
  return globSync(patterns, { cwd, ignore: [...NOT_SOURCES, ...exclude] }).map((file) => resolve(cwd, file));
}
