import { dirname, join, resolve } from "node:path";
import { createPathsMatcher, parseTsconfig } from "../vendor/get-tsconfig.ts";
import { isFile, realPathOf, shown } from "./files.ts";

/** One tsconfig.json or jsconfig.json, with what it extends. */
export interface Tsconfig {
  path: string;
  /** It, and each file that it extends. */
  sources: string[];
  files?: string[];
  include?: string[];
  exclude?: string[];
  /** Where its `paths` and `baseUrl` would look for an import. */
  candidatesFor(specifier: string): string[];
}

export function tsconfigIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(isFile);
}

export function nearestTsconfig(folder: string): string | undefined {
  return tsconfigIn(folder) ?? (dirname(folder) === folder ? undefined : nearestTsconfig(dirname(folder)));
}

/** The file, and those that it references: create-vue and create-vite keep the app's options in one of them. */
export function readTsconfigs(first: string): Tsconfig[] {
  const paths = new Set([first]);
  const tsconfigs: Tsconfig[] = [];
  for (const path of paths) {
    try {
      const cache = new Map<string, string>();
      const config = parseTsconfig(path, cache);
      const { files, include, exclude, references = [] } = config;
      tsconfigs.push({
        path,
        sources: [path, ...filesReadInto(cache)],
        files,
        include,
        exclude,
        candidatesFor: createPathsMatcher({ path, config }) ?? (() => []),
      });
      for (const reference of references) {
        const target = resolve(dirname(path), reference.path);
        const file = isFile(target) ? target : tsconfigIn(target);
        if (file) paths.add(file);
      }
    } catch (error) {
      throw new Error(`${shown(path)} cannot be read: ${(error as Error).message}`);
    }
  }
  return tsconfigs;
}

/** get-tsconfig tells which files it has read only by the keys of its cache. */
function filesReadInto(cache: Map<string, string>): string[] {
  return [...cache.keys()].flatMap((key) => /^readFileSync:(.*):utf-?8$/.exec(key)?.[1] ?? []).map(realPathOf);
}
