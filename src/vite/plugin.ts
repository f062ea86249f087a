/// <reference path="../../src/vite/client.d.ts" preserve="true" />
import { resolve } from "node:path";
import type { Plugin } from "vite";
import { compile, failureOf } from "../build/compile.ts";
import { liveModule, staticModule } from "../build/emit.ts";
import { keymapImportsIn, keymapPathIn } from "../build/imports.ts";
import { isDeclarationFile } from "../build/types.ts";
import { createTypesFile, type TypesFile } from "../build/types-file.ts";
import { catchUnreportedSave } from "./unreported-save.ts";

interface Options {
  /** A `.d.ts` file, from the project's root, in which to keep the type of each `?keymap` import. */
  types?: string;
}

/** The extension keeps Vite's own JSON plugin away, and the NUL all the others. */
function moduleIdOf(file: string): string {
  return `\0keyfold:${file}.js`;
}

/**
 * Compiles `./keys.json?keymap` in Vite, Rollup and Rolldown, so that the bundle needs no validator and no parser.
 *
 * @example
 * export default defineConfig({ plugins: [keyfold({ types: "src/keymaps.d.ts" })] });
 */
export default function keyfold({ types }: Options = {}): Plugin {
  if (types !== undefined && !isDeclarationFile(types))
    throw new TypeError(`keyfold: "types" names a .d.ts file, got ${types}`);
  /** Only files that the app's code imports are ever read: a URL alone cannot ask for one. */
  const filesById = new Map<string, string>();
  const dependenciesById = new Map<string, readonly string[]>();
  let typesFile: TypesFile | undefined;
  let root = process.cwd();
  let isServing = false;

  return {
    name: "keyfold",
    enforce: "pre",

    configResolved(config) {
      isServing = config.command === "serve";
      root = config.root;
    },

    // The development server loads a module only when a page asks for it, and the editor needs its type before that.
    async buildStart() {
      if (!types) return;
      const found = await Promise.all(keymapImportsIn(root).map(({ path, importer }) => this.resolve(path, importer)));
      const report = (message: string): void => (isServing ? this.warn(message) : this.error(message));
      typesFile = createTypesFile(resolve(root, types), report);
      await typesFile.update(found.flatMap((resolved) => resolved?.id.split("?")[0] ?? []));
    },

    resolveId: {
      // Rollup does not know `enforce`.
      order: "pre",
      async handler(source, importer) {
        if (filesById.has(source)) return source;
        const path = keymapPathIn(source);
        // The development server gives a request from the browser its HTML page as the importer.
        const isRequest = !importer || (isServing && importer.endsWith(".html"));
        if (isRequest || !path) return null;

        const file = (await this.resolve(path, importer))?.id.split("?")[0];
        if (file) filesById.set(moduleIdOf(file), file);
        return file && moduleIdOf(file);
      },
    },

    async load(id) {
      const file = filesById.get(id);
      if (!file) return null;
      const compiled = await compile(file);
      dependenciesById.set(
        id,
        compiled.dependencies.map((each) => resolve(each)),
      );
      for (const each of compiled.dependencies) this.addWatchFile(each);
      const failure = failureOf(compiled);
      if (failure) {
        const { message, line, column, frame } = failure;
        this.error({ message, id: file, loc: { file, line, column }, frame });
      }
      typesFile?.add(compiled);
      return { code: (isServing ? liveModule : staticModule)(compiled.keymap), map: { mappings: "" } };
    },

    async handleHotUpdate({ file, modules, server }) {
      const ids = [...dependenciesById].filter(([, files]) => files.includes(resolve(file))).map(([id]) => id);
      if (ids.length) catchUnreportedSave(file, () => server.watcher.emit("change", file));
      await typesFile?.noteChange(file);
      return ids.length ? [...modules, ...ids.flatMap((id) => server.moduleGraph.getModuleById(id) ?? [])] : undefined;
    },
  };
}
