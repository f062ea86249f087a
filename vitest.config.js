import { defineConfig } from "vitest/config";
import { alias } from "./e2e/setup/alias.js";

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["test/**/*.test.js"],
    setupFiles: ["test/setup/seed.js"],
    testTimeout: 120_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
});
