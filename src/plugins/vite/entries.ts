import { resolve } from "node:path";
import type { ResolvedConfig } from "vite";
import { isFile, isInstalled, realPathOf } from "../../build/files.ts";
import { pagesIn, sourcesOf } from "../../build/find/sources.ts";

/** The files that the app starts from. `input` is the bundler's option of that name. */
export function entriesOf(root: string, input: unknown, config: ResolvedConfig | undefined): string[] {
  const { rollupOptions, lib, ssr } = config?.build ?? {};
  const named = [input, rollupOptions?.input, lib ? lib.entry : undefined, ssr]
    .flatMap((option) => (option && typeof option === "object" ? Object.values(option) : option))
    .filter((entry) => typeof entry === "string")
    .map((entry) => resolve(root, entry));
  const pages = config?.command === "serve" ? pagesIn(root) : [];
  const entries = [...named, ...pages].filter((entry) => isFile(entry) && !isInstalled(entry));
  // A framework such as SvelteKit starts from its own code, and finds the app's files by their folders.
  return (entries.length ? entries : sourcesOf(root)).map(realPathOf);
}
