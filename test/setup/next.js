import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished } from "vitest";

export const NEXT = "node_modules/next/dist/bin/next";
export const NEXT_PACKAGES = ["next@16.5.3", "react@19", "react-dom@19"];

process.env.NEXT_TELEMETRY_DISABLED = "1";
// Vitest's own value would confuse Next.
delete process.env.NODE_ENV;

/** Runs `next dev` or `next start` for this test. Returns its URL, once it answers. */
export async function serveNext(app, command) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const server = spawn("node", [NEXT, command, "-H", "127.0.0.1", "-p", port], { cwd: app.path, stdio: "ignore" });
  onTestFinished(() => server.kill() && once(server, "exit"));
  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(() => fetch(url).then(({ ok }) => ok), { interval: 500, timeout: 90_000 }).toBe(true);
  return url;
}
