import type { ResolvedConfig } from "vite";
import { asSourceText, type Host } from "./host.ts";

/** Vite's aliases and constants, without its plugins. */
export function viteHost(config: ResolvedConfig, ssr = false): Host {
  const resolve = config.createResolver();
  const nodeEnv = process.env.NODE_ENV || config.mode;
  return {
    resolve: (specifier, importer) => resolve(specifier, importer, false, ssr).catch(() => undefined),
    env: { ...config.env, SSR: ssr },
    define: { "process.env.NODE_ENV": JSON.stringify(nodeEnv), ...asSourceText(config.define) },
  };
}
