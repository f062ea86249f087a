import { dirname, join } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";
import { compile } from "../build/compile.ts";
import { staticModule } from "../build/emit.ts";
import { isModule } from "../build/files.ts";
import type { Host } from "../build/host.ts";
import { createResolver } from "../build/resolve.ts";
import { keymapPathIn } from "../build/specifier.ts";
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
        if (resolved.errors.length) return { errors: resolved.errors };
        // Nothing could compile it at run time, so the keymap of an external package is bundled all the same.
        const file = resolved.external
          ? (await createResolver()).resolveWithoutHost(path, join(resolveDir, "index.js"))
          : resolved.path;
        return file ? { path: file, suffix: "?keymap" } : { errors: [{ text: `Could not resolve "${specifier}"` }] };
      });

      build.onLoad({ filter: /./, namespace: "file" }, async ({ path: file, suffix }) => {
        if (suffix !== "?keymap") return undefined;
        const { keymap, issues, text, dependencies } = await compile(file, isModule(file) ? await hostOf(build) : {});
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

/** esbuild may define NODE_ENV unasked, by a rule that has changed between its versions. So a small build asks it. */
async function nodeEnvOf({ esbuild, initialOptions }: PluginBuild): Promise<Record<string, string>> {
  const { define, platform, minify, minifyWhitespace, minifyIdentifiers, minifySyntax } = initialOptions;
  const options = { define, platform, minify, minifyWhitespace, minifyIdentifiers, minifySyntax };
  const stdin = { contents: "mode(process.env.NODE_ENV)" };
  const { outputFiles } = await esbuild.build({ ...options, stdin, write: false, logLevel: "silent" });
  const text = /mode\((".*")\)/.exec(outputFiles[0]?.text ?? "")?.[1];
  return text ? { "process.env.NODE_ENV": text } : {};
}

async function hostOf(build: PluginBuild): Promise<Host> {
  return {
    define: { ...(await nodeEnvOf(build)), ...build.initialOptions.define },
    async resolve(specifier, importer) {
      const options = { importer, kind: "import-statement" as const, resolveDir: dirname(importer) };
      const { path, external } = await build.resolve(specifier, options);
      return external ? undefined : path;
    },
  };
}
