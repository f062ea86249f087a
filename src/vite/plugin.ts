/// <reference path="../../src/vite/client.d.ts" preserve="true" />
import { readFile } from "node:fs/promises";
import type { Plugin } from "vite";
import { isModule } from "../build/module.ts";
import { framesIn } from "../keymap/file/frame.ts";
import { readKeymapFile } from "../keymap/file/read.ts";
import { KeymapError } from "../keymap/keymap-error.ts";
import { liveModule, staticModule } from "./emit.ts";
import { catchUnreportedSave } from "./unreported-save.ts";

/** The extension keeps Vite's own JSON plugin away, and the NUL all the others. */
function moduleIdOf(file: string): string {
  return `\0keyfold:${file}.js`;
}

/**
 * Compiles `./keys.json?keymap` at build time, so that the bundle needs no validator and no parser.
 *
 * @example
 * export default defineConfig({ plugins: [keyfold()] });
 */
export default function keyfold(): Plugin {
  /** Only files that the app's code imports are ever read: a URL alone cannot ask for one. */
  const filesById = new Map<string, string>();
  let isServing = false;

  return {
    name: "keyfold",
    enforce: "pre",

    configResolved({ command }) {
      isServing = command === "serve";
    },

    async resolveId(source, importer) {
      if (filesById.has(source)) return source;
      const [path = "", query] = source.split("?");
      // The development server gives a request from the browser its HTML page as the importer.
      const isRequest = !importer || (isServing && importer.endsWith(".html"));
      if (isRequest || !new URLSearchParams(query).has("keymap")) return null;

      const file = (await this.resolve(path, importer))?.id.split("?")[0];
      if (!file) return null;
      if (isModule(file)) this.error(`${source}: ?keymap is for JSON files. Import a TypeScript keymap without it.`);
      filesById.set(moduleIdOf(file), file);
      return moduleIdOf(file);
    },

    async load(id) {
      const file = filesById.get(id);
      if (!file) return null;
      this.addWatchFile(file);
      const { text, keymap, issues } = readKeymapFile(await readFile(file));
      const [first] = issues;
      if (first) {
        const loc = { file, line: first.line, column: first.column };
        this.error({ message: new KeymapError(issues, file).message, id: file, loc, frame: framesIn(text)(first) });
      }
      return { code: isServing ? liveModule(keymap) : staticModule(keymap), map: { mappings: "" } };
    },

    handleHotUpdate({ file, modules, server }) {
      const compiled = server.moduleGraph.getModuleById(moduleIdOf(file));
      if (compiled) catchUnreportedSave(file, () => server.watcher.emit("change", file));
      return compiled && [...modules, compiled];
    },
  };
}
