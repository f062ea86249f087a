// Vitest can keep modules on disk from run to run, and does so by default from version 5. It does not resolve the imports
// of a module that it has kept, so the plugin would never learn of that module's keymaps, and would refuse to load them.
import { keymapPathIn } from "../../build/specifier.ts";

/** Takes a function that returns false for each module that is not to be kept. */
type DefineCacheKey = (generate: (module: { id: string; sourceCode: string }) => false | undefined) => void;

interface VitestContext {
  project: { vite: { config: { resolve: { alias: readonly { replacement: string }[] } } } };
  defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name in Vitest 4. */
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** A hook for the plugin. It leaves out the keymaps too, since Vitest would not watch the files of one that it had kept. */
export function keepOutOfVitestCache(isKeymap: (id: string) => boolean): {
  configureVitest(context: VitestContext): void;
} {
  return {
    configureVitest(context) {
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id, sourceCode }) => {
        // With the query in an alias, a module's text does not show that it imports a keymap.
        const hasAlias = context.project.vite.config.resolve.alias.some(({ replacement }) => keymapPathIn(replacement));
        return isKeymap(id) || hasAlias || /[?&]keymap\b/.test(sourceCode) ? false : undefined;
      });
    },
  };
}
