// For the slow suites, which run this one spec on other versions of the frameworks. It needs no server.
import { join } from "node:path";
import config from "../../playwright.config.js";

export default {
  ...config,
  testDir: "../specs",
  testMatch: "frameworks.spec.js",
  testIgnore: "demos/**",
  outputDir: join(process.env.KEYFOLD_PROJECT, "test-results/output"),
  workers: 1,
  webServer: undefined,
};
