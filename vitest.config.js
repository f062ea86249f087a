import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { alias } from "./e2e/setup/alias.js";
import keyfold from "./src/plugins/vite/plugin.ts";

/** These pack keyfold and run real tools on it, which takes minutes. Each has a script of its own. */
const SLOW_SUITES = {
  toolchain: "test/toolchain/*.test.js",
  next: "test/next/*.check.js",
  frameworks: "test/apps/*.check.js",
};

/** What `test:quick` runs: none of these starts a compiler or another process. */
const QUICK = "test/{bind,commands,customize,dispatch,events,inspect,keys,when}/**/*.test.js";

export default defineConfig(({ mode }) => ({
  // For the examples in the docs, which run from a temporary folder and import `?keymap`.
  plugins: [keyfold()],
  server: { fs: { strict: false } },
  resolve: { alias },
  test: {
    ...(SLOW_SUITES[mode]
      ? { include: [SLOW_SUITES[mode]], globalSetup: ["test/setup/pack-once.js"] }
      : { include: [mode === "quick" ? QUICK : "test/**/*.test.js"], exclude: [SLOW_SUITES.toolchain] }),
    // By default one core is left idle, which on a machine with two doubles the time.
    maxWorkers: availableParallelism(),
    setupFiles: ["test/setup/seed.js"],
    testTimeout: SLOW_SUITES[mode] ? 300_000 : 120_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
}));
