import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox } from "./e2e/setup/browsers.js";

const port = Number(process.env.KEYFOLD_PORT ?? 5199);
const browsers = { chromium: findChromium(), firefox: findFirefox() };

/** Every binding in keymaps/ must run in some spec. */
function coverageOfExamples() {
  const nameIn = (file) => /name"?: "(.*)"/.exec(readFileSync(`keymaps/${file}`, "utf8"))[1];
  return ["./dist/testing/playwright/coverage.js", { threshold: 100, keymaps: readdirSync("keymaps").map(nameIn) }];
}

export default defineConfig({
  testDir: "e2e/specs",
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  // A sequence allows a second between presses, which a busy machine can overrun. A retried test is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 60_000,
  // Only a run of all the specs can cover all the bindings.
  reporter: process.env.npm_lifecycle_event === "test" ? [["dot"], coverageOfExamples()] : "dot",
  use: { baseURL: `http://127.0.0.1:${port}` },
  // A new context takes longer than most tests. `npm test` must be quick, so Chromium resets one and uses it again.
  projects: Object.entries(browsers)
    .filter(([, launchOptions]) => launchOptions)
    .map(([name, { channel, ...launchOptions }]) => ({
      name,
      // These are about frameworks and not browsers, and each test in Firefox costs a new context.
      testIgnore: name === "firefox" ? /specs.(frameworks|quick-start)\.spec/ : [],
      use: { browserName: name, channel, launchOptions, reuseContext: name === "chromium" },
    })),
  // A built site, because the development server reloads open pages when it finds a new dependency.
  webServer: {
    timeout: 180_000,
    command: `node test/setup/build.js && npx vite build --mode test --logLevel error && npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    port,
  },
});
