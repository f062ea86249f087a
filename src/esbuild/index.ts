import type { Plugin } from "esbuild";
import { compile } from "../build/compile.ts";
import { staticModule } from "../build/emit.ts";
import { keymapPathIn } from "../build/imports.ts";
import { LINE_BREAK } from "../keymap/file/position.ts";

/**
 * Compiles `./keys.json?keymap` in esbuild.
 *
 * @example
 * await build({ entryPoints: ["main.ts"], bundle: true, plugins: [keyfold()] });
 */
export default function keyfold(): Plugin {
  return {
    name: "keyfold",
    setup(build) {
      build.onResolve({ filter: /[?&]keymap\b/ }, async ({ path: specifier, importer, kind, resolveDir }) => {
        const path = keymapPathIn(specifier);
        if (!path) return undefined;
        const resolved = await build.resolve(path, { importer, kind, resolveDir });
        return resolved.errors.length ? { errors: resolved.errors } : { path: resolved.path, suffix: "?keymap" };
      });

      build.onLoad({ filter: /./, namespace: "file" }, async ({ path: file, suffix }) => {
        if (suffix !== "?keymap") return undefined;
        const { keymap, issues, text, dependencies } = await compile(file);
        const lines = text.split(LINE_BREAK);
        const errors = issues.map(({ message, line, column }) => ({
          text: message,
          location: { file, line, column: column - 1, lineText: lines[line - 1] },
        }));
        return { contents: staticModule(keymap), loader: "js", errors, watchFiles: dependencies };
      });
    },
  };
}
