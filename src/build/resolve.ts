// Finds the file behind an import, as TypeScript and Node would.
import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isFile, isInstalled } from "./files.ts";
import type { Host } from "./host.ts";
import { findJiti } from "./jiti.ts";
import { isRelative } from "./specifier.ts";
import { nearestTsconfig, readTsconfigs, type Tsconfig } from "./tsconfig.ts";

/** Each gives a real path, or undefined. */
export interface Resolver {
  /** Asks the host first. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  resolveWithoutHost(specifier: string, importer: string): string | undefined;
  /** The tsconfig files whose aliases were consulted. */
  consulted: Set<string>;
}

const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".jsx", ".json"];

/** It remembers what it has found, so make a new one for each build. */
export async function createResolver(host: Host = {}): Promise<Resolver> {
  const createJiti = await findJiti();
  const tsconfigsByPath = new Map<string, Tsconfig[]>();
  const byName = new Map<string, string | undefined>();
  const consulted = new Set<string>();

  function tsconfigsFor(importer: string): Tsconfig[] {
    const nearest = nearestTsconfig(dirname(importer));
    if (!nearest) return [];
    consulted.add(nearest);
    const tsconfigs = tsconfigsByPath.get(nearest) ?? readTsconfigs(nearest);
    tsconfigsByPath.set(nearest, tsconfigs);
    for (const file of tsconfigs.flatMap(({ sources }) => sources)) consulted.add(file);
    return tsconfigs;
  }

  function throughAlias(specifier: string, importer: string): string | undefined {
    return tsconfigsFor(importer)
      .flatMap(({ candidatesFor }) => candidatesFor(specifier))
      .flatMap(spellingsOf)
      .find(isFile);
  }

  function inPackage(specifier: string, importer: string): string | undefined {
    try {
      // `require` does not see what a package exports for `import` alone.
      if (!createJiti) return createRequire(importer).resolve(specifier);
      return fileURLToPath(createJiti(importer, { fsCache: false }).esmResolve(specifier));
    } catch {
      return undefined;
    }
  }

  function resolveWithoutHost(specifier: string, importer: string): string | undefined {
    if (isRelative(specifier) || isAbsolute(specifier))
      return realFile(spellingsOf(resolve(dirname(importer), specifier)).find(isFile));
    if (isBuiltin(specifier)) return undefined;
    const id = `${dirname(importer)}\0${specifier}`;
    if (!byName.has(id)) byName.set(id, realFile(throughAlias(specifier, importer) ?? inPackage(specifier, importer)));
    return byName.get(id);
  }

  async function resolveWithHost(specifier: string, importer: string): Promise<string | undefined> {
    const file = realFile(await host.resolve?.(specifier, importer));
    if (!file) return resolveWithoutHost(specifier, importer);
    try {
      // The host may have read the same aliases, and need not tell its watcher.
      if (!isRelative(specifier) && !isInstalled(file)) tsconfigsFor(importer);
    } catch {
      // A tsconfig that the host can do without may be unreadable.
    }
    return file;
  }

  return {
    resolve: resolveWithHost,
    resolveWithoutHost,
    consulted,
  };
}

/** TypeScript lets `./keys.js` stand for keys.ts. */
function spellingsOf(path: string): string[] {
  return [
    path,
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ];
}

function realFile(path: string | undefined): string | undefined {
  return path && isAbsolute(path) && isFile(path) ? realpathSync(path) : undefined;
}
