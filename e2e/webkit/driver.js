// WebKitGTK, through plain WebDriver calls. It needs a display, which `xvfb-run` gives.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** WebDriver's code points for named keys. */
const NAMED = {
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Escape: "\uE00C",
  Space: " ",
  ArrowLeft: "\uE012",
  Delete: "\uE017",
};

function findMiniBrowser() {
  const places = readdirSync("/usr/lib").flatMap((folder) =>
    ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
  );
  const path = process.env.KEYFOLD_WEBKIT ?? places.find(existsSync);
  if (!path) throw new Error("No MiniBrowser found. Install webkit2gtk-driver, or name one in KEYFOLD_WEBKIT.");
  return path;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const options = { binary: findMiniBrowser(), args: ["--automation"] };
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore" });
  process.on("exit", () => driver.kill());
  await once(driver, "spawn");

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  for (let tries = 100; tries && !(await call("GET", "/status").catch(() => false)); tries--) await sleep(100);
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": options } };
  const session = `/session/${(await call("POST", "/session", { capabilities })).sessionId}`;

  function send(type, keys) {
    const actions = keys.map((key) => ({ type, value: NAMED[key] ?? key }));
    return call("POST", `${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  return {
    open: (url) => call("POST", `${session}/url`, { url }),
    /** Runs a function in the page, and returns its result. */
    evaluate: (script) => call("POST", `${session}/execute/sync`, { script: `return (${script})()`, args: [] }),
    down: (key) => send("keyDown", [key]),
    up: (key) => send("keyUp", [key]),
    /** Presses each chord, such as "Control+k", in turn. */
    async press(...chords) {
      for (const chord of chords) {
        await send("keyDown", chord.split("+"));
        await send("keyUp", chord.split("+").reverse());
      }
    },
    async close() {
      await call("DELETE", session);
      driver.kill();
    },
  };
}
