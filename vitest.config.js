import { defineConfig } from "vitest/config";
import { alias } from "./e2e/setup/alias.js";
import keyfold from "./src/plugins/vite/plugin.ts";

export default defineConfig(({ mode }) => ({
  // For the examples in the docs, which run from a temporary folder and import `?keymap`.
  plugins: [keyfold()],
  server: { fs: { strict: false } },
  resolve: { alias },
  test: {
    include: [mode === "next" ? "test/next/*.check.js" : "test/**/*.test.js"],
    setupFiles: ["test/setup/seed.js"],
    testTimeout: 120_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
}));
