// Follows imports from file to file, and collects those with `?keymap`. It runs nothing.
import { join } from "node:path";
import { isInstalled } from "../files.ts";
import type { Resolver } from "../resolve.ts";
import { keymapPathIn } from "../specifier.ts";
import { type Import, importsOf, isSource } from "./imports.ts";

export interface KeymapImport extends Import {
  importer: string;
  /** Absent if it could not be found. */
  file?: string;
}

export interface Walk {
  root: string;
  resolver: Resolver;
  /** The files that need no visit. It gains those that get one. */
  visited?: Set<string>;
}

export async function keymapImportsFrom(starts: readonly string[], walk: Walk): Promise<KeymapImport[]> {
  const { root, resolver, visited = new Set() } = walk;
  const found: KeymapImport[] = [];
  const queue = new Set(starts);

  async function fileOf(path: string, importer: string): Promise<string | undefined> {
    // To Vite, `/src/main.ts` starts at the root.
    const fromRoot = path.startsWith("/") ? resolver.resolveWithoutHost(join(root, path), importer) : undefined;
    return fromRoot ?? resolver.resolve(path, importer);
  }

  for (const importer of queue) {
    visited.add(importer);
    for (const each of importsOf(importer)) {
      // The file of types refers to its own patterns.
      if (each.specifier.startsWith("*")) continue;
      const keymapPath = keymapPathIn(each.specifier);
      const path = keymapPath ?? each.specifier;
      const isFollowed = !each.isComputed && !path.includes("?") && !/^keyfold(\/[\w/]+)?$/.test(path);
      const file = isFollowed ? await fileOf(path, importer) : undefined;
      if (keymapPath) found.push({ ...each, importer, file });
      if (file && isSource(file) && !isInstalled(file) && !visited.has(file)) queue.add(file);
    }
  }
  return found;
}
