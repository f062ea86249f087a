/// <reference path="../../../src/plugins/vite/client.d.ts" preserve="true" />
import { resolve } from "node:path";
import type { Plugin, ResolvedConfig } from "vite";
import { compile, failureOf } from "../../build/compile.ts";
import { liveModule, POINTER_ENTRY, staticModule } from "../../build/emit.ts";
import { realPathOf } from "../../build/files.ts";
import { createResolver } from "../../build/resolve.ts";
import { keymapPathIn } from "../../build/specifier.ts";
import { isDeclarationFile } from "../../build/types.ts";
import { createTypesFile, type TypesFile } from "../../build/types-file.ts";
import { entriesOf } from "./entries.ts";
import { hostOf } from "./host.ts";
import { catchUnreportedSave } from "./unreported-save.ts";
import { keepOutOfVitestCache } from "./vitest-cache.ts";

interface Options {
  /** A `.d.ts` file, from the project's root, in which to keep the type of each `?keymap` import. */
  types?: string;
}

/**
 * The extension keeps Vite's own JSON plugin away, and the NUL all the others. Vitest leaves whatever has
 * `/node_modules/` in its id to Node, which could not load this.
 */
function moduleIdOf(file: string): string {
  return `\0keyfold:${file.replaceAll("\\", "/").replaceAll("/node_modules/", "/_node_modules/")}.js`;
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
  let config: ResolvedConfig | undefined;
  let constants: Record<string, unknown> = {};
  let isServing = false;

  const idsDependingOn = (file: string): string[] =>
    [...dependenciesById].filter(([, files]) => files.includes(realPathOf(file))).map(([id]) => id);

  /** The development server must go on, whatever is wrong with the types. */
  async function refreshTypes(change: () => Promise<void> | undefined): Promise<void> {
    try {
      await change();
      await typesFile?.write();
    } catch (error) {
      config?.logger.warn(`keyfold: ${(error as Error).message}`);
    }
  }

  return {
    name: "keyfold",
    enforce: "pre",
    ...keepOutOfVitestCache((id) => filesById.has(id)),

    // Vitest takes the constants out of the config, to make globals of them.
    config: {
      order: "pre",
      handler({ define }) {
        constants = { ...define };
      },
    },

    // Rolldown has its constants here.
    options({ transform }) {
      constants = { ...constants, ...transform?.define };
    },

    configResolved(resolved) {
      config = resolved;
      isServing = resolved.command === "serve";
    },

    // The development server loads a module only when a page asks for it, and the editor needs its type before that.
    async buildStart(options) {
      if (!types) return;
      const root = config?.root ?? process.cwd();
      typesFile = createTypesFile({
        path: resolve(root, types),
        root,
        envFolder: config?.envDir || root,
        host: hostOf(this, { config, constants }),
        warn: (message) => this.warn(message),
      });
      const follow = (): Promise<void> | undefined => typesFile?.follow(entriesOf(root, options?.input, config));
      await (isServing ? refreshTypes(follow) : follow());
    },

    async buildEnd(error) {
      if (isServing || error || !(await typesFile?.write())) return;
      this.warn(
        `${types} was stale and has been rewritten, so the type check may have run on old types. ` +
          `Run "keyfold types --out ${types}" before it.`,
      );
    },

    resolveId: {
      // Rollup does not know `enforce`.
      order: "pre",
      async handler(specifier, importer, options) {
        if (filesById.has(specifier)) return specifier;
        // A keymap's module has no place of its own to look from.
        const keymapFile = specifier === POINTER_ENTRY && importer && filesById.get(importer);
        if (keymapFile) return this.resolve(specifier, keymapFile);
        const path = keymapPathIn(specifier);
        // The development server gives a request from the browser its HTML page as the importer.
        const isRequest = !importer || (isServing && importer.endsWith(".html"));
        if (isRequest || !path) return null;

        const resolver = await createResolver(hostOf(this, { config, constants, ssr: options?.ssr }));
        const file = await resolver.resolve(path, importer);
        if (!file) return null;
        filesById.set(moduleIdOf(file), file);
        return moduleIdOf(file);
      },
    },

    async load(id, options) {
      const file = filesById.get(id);
      if (!file) return null;
      const compiled = await compile(file, hostOf(this, { config, constants, ssr: options?.ssr }));
      dependenciesById.set(id, compiled.dependencies);
      for (const each of compiled.dependencies) this.addWatchFile(each);
      const failure = failureOf(compiled);
      if (failure) {
        const { message, line, column, frame } = failure;
        this.error({ message, id: file, loc: { file, line, column }, frame });
      }
      const add = (): Promise<void> | undefined => typesFile?.add(file);
      await (isServing ? refreshTypes(add) : add());
      return { code: (isServing ? liveModule : staticModule)(compiled.keymap), map: { mappings: "" } };
    },

    configureServer({ watcher }) {
      watcher.on("unlink", (file) => {
        if (typesFile?.dependsOn(file)) refreshTypes(() => undefined);
      });
      // A file that is removed and written again, as by `git checkout`, is reported as new.
      watcher.on("add", (file) => {
        if (idsDependingOn(file).length || typesFile?.dependsOn(file)) watcher.emit("change", file);
      });
    },

    async handleHotUpdate({ file, modules, server }) {
      const ids = idsDependingOn(file);
      if (ids.length) catchUnreportedSave(file, () => server.watcher.emit("change", file));
      if (typesFile?.dependsOn(file)) await refreshTypes(() => typesFile?.noteChange(file));
      return ids.length ? [...modules, ...ids.flatMap((id) => server.moduleGraph.getModuleById(id) ?? [])] : undefined;
    },
  };
}
