import type { ResolvedConfig } from "vite";
import { isInstalled } from "../../build/files.ts";
import { asSourceText, type Host } from "../../build/host.ts";
import { viteHost } from "../../build/vite-host.ts";

interface PluginContext {
  resolve(source: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  /** Present from Vite 6. Each environment may have constants of its own. */
  environment?: { config: { define?: Record<string, unknown> } };
}

interface Build {
  /** Absent in Rollup and Rolldown. */
  config?: ResolvedConfig;
  /** The `define` option as the app wrote it. */
  constants: Record<string, unknown>;
  ssr?: boolean;
}

export function hostOf(context: PluginContext, { config, constants, ssr }: Build): Host {
  const base = config && viteHost(config, ssr);
  return {
    ...base,
    define: { ...asSourceText(constants), ...base?.define, ...asSourceText(context.environment?.config.define) },
    // A plugin such as Rollup's `replace` keeps its values to itself.
    hidesConstants: !config,
    async resolve(specifier, importer) {
      // The plugins would answer for a package with its pre-bundled copy, or with "external" on a server.
      const plain = await base?.resolve?.(specifier, importer);
      if (plain && isInstalled(plain)) return plain;
      const resolved = await context.resolve(specifier, importer).catch(() => null);
      const isCopy = config && resolved?.id.startsWith(config.cacheDir);
      return resolved && !resolved.external && !isCopy ? resolved.id.split("?")[0] : plain;
    },
  };
}
