// A build starts nothing that the app keeps for the browser, and always ends.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { createProject, ROOT } from "../setup/folders.js";

/** Compiles keys.ts in a process of its own, which has to end by itself. */
async function build(files, host = { env: { SSR: false } }) {
  const app = createProject({
    "keys.ts": 'import { NAME } from "./app"; export default [{ key: "a", command: NAME }];',
    "build.js": `import { compile } from ${JSON.stringify(join(ROOT, "dist/build/compile.js"))};
      const { issues, keymap } = await compile("keys.ts", ${JSON.stringify(host)});
      console.log(issues[0]?.message ?? keymap.bindings[0].command);`,
    ...files,
  });
  onTestFinished(app.remove);
  const child = spawn(process.execPath, ["build.js"], { cwd: app.path, timeout: 60_000 });
  const [output, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { said: (output + errors).trim(), status, hasStarted: existsSync(join(app.path, "started")) };
}

async function startServer() {
  const requests = [];
  const server = createServer(({ url }, response) => requests.push(url) && response.end("fetched"));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { requests, url: `http://127.0.0.1:${server.address().port}/` };
}

const QUIET = { said: "save", status: 0, hasStarted: false };

test.each([
  ['typeof window !== "undefined"', undefined],
  ["!import.meta.env.SSR", undefined],
  ['process.env.NODE_ENV === "production"', {}],
])("timers, channels and requests under %s do not start", async (guard, host) => {
  const { requests, url } = await startServer();
  const app = `import { writeFileSync } from "node:fs"; export const NAME = "save";
    if (${guard}) {
      setInterval(() => writeFileSync("started", ""), 1);
      new BroadcastChannel("app").onmessage = () => {};
      new MessageChannel().port1.onmessage = () => {};
      (async () => (await fetch("/api/me")).json())();
      fetch("${url}");
    }`;
  expect([await build({ "app.ts": app }, host), requests]).toEqual([QUIET, []]);
});

test.each([
  ["calls a package", 'import { start } from "kit";', "start();"],
  ["imports a module", "", 'import("./start");'],
  ["writes and prints", 'import * as fs from "node:fs";', 'fs.writeFileSync("started", ""); console.log("hello");'],
  ["walks up the page", "", "for (let node = document.body; node; node = node.parentNode);"],
  ["rejects", "", "Promise.reject(new Error());"],
  ["never ends", "", "while (true);"],
])("a branch for the browser that %s has no effect", async (_, imports, work) => {
  const start = 'import { writeFileSync } from "node:fs"; export const start = () => writeFileSync("started", "");';
  const files = {
    "node_modules/kit/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/kit/index.js": start,
    "start.ts": `${start} start();`,
    "app.ts": `${imports} export const NAME = "save"; if (typeof window !== "undefined") { ${work} }`,
  };
  expect(await build(files)).toEqual(QUIET);
});

test("keys that depend on the window are an error, beside code that starts things there", async () => {
  const app = `if (typeof window !== "undefined") fetch("/api/me").then((response) => response.json());
    export const NAME = typeof window !== "undefined" && matchMedia("(hover)").matches ? "point" : "touch";`;
  expect((await build({ "app.ts": app })).said).toMatch(/^the keys depend on window in app\.ts/);
});

test("a timer and a request that the keymap waits for do run", async () => {
  const { url } = await startServer();
  const app = `await new Promise((resolve) => setTimeout(resolve, 5)); export const NAME = await (await fetch("${url}")).text();`;
  expect(await build({ "app.ts": app })).toEqual({ ...QUIET, said: "fetched" });
});

test("a wait that never ends is an error", async () => {
  const { said } = await build({ "app.ts": 'await new Promise(() => {}); export const NAME = "save";' });
  expect(said).toMatch(/a top-level await was still waiting after 15 seconds/);
});

test.each([
  ["a constant that the file declares", "declare const __NAME__: string; export const NAME = __NAME__;"],
  ["a guard by process.browser", 'if (process.browser) window.focus(); export const NAME = "save";'],
  [
    "a port and a channel",
    'new MessageChannel().port1.start(); new BroadcastChannel("a").unref(); export const NAME = "save";',
  ],
  [
    "a promisified timer",
    'import { promisify } from "node:util"; export const NAME = await promisify(setTimeout)(5, "save");',
  ],
])("it builds %s", async (_, code) => {
  expect(await build({ "app.ts": code }, { define: { __NAME__: '"save"', "process.browser": "true" } })).toEqual(QUIET);
});
