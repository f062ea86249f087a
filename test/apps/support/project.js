import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { projectAt, ROOT } from "../../setup/folders.js";
import { succeed } from "../../setup/pack.js";

// Vitest's own values would make these builds for development, or for a test.
for (const name of ["NODE_ENV", "TEST", "VITEST", "MODE", "DEV", "PROD", "SSR", "BASE_URL"]) delete process.env[name];
Object.assign(process.env, {
  NG_CLI_ANALYTICS: "false",
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  // The apps name exact versions. This holds what those depend on still too.
  npm_config_before: "2026-12-24",
});

/** Runs the adapters' suite of behaviour on the framework that this project has installed. */
export function expectSuiteToPass(app, framework) {
  process.env.KEYFOLD_PROJECT = app.path;
  const playwright = ["node", "node_modules/@playwright/test/cli.js", "test", "--project=chromium"];
  const options = ["--config=e2e/frameworks/playwright.config.js", `--grep=in ${framework}`];
  expect(succeed(projectAt(ROOT), ...playwright, ...options)).toMatch(/\b\d\d passed/);
}

/** Starts a script of the app for this test, with the arguments that `argumentsFor` gives for a port. Returns its URL. */
export async function start(app, argumentsFor) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const [script, ...rest] = argumentsFor(port);
  const env = { ...process.env, HOST: "127.0.0.1", PORT: port };
  const server = spawn("node", [join(app.path, script), ...rest], { cwd: app.path, env, stdio: "ignore" });
  onTestFinished(() => server.kill("SIGKILL") && once(server, "exit"));
  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(() => fetch(url).then(({ ok }) => ok), { interval: 250, timeout: 90_000 }).toBe(true);
  return url;
}
