import { spawnSync } from "node:child_process";
import { findChromium, findFirefox } from "./browsers.js";

function attempt(command) {
  console.log(`No Chromium found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: "inherit" });
}

// As root, which means a container, the system's package brings the libraries that the browser needs.
if (!findChromium() && process.getuid?.() === 0) attempt("apt-get update && apt-get install -y chromium");
if (!findChromium()) attempt("npx playwright install chromium");

if (!findChromium()) {
  console.error(`The browser tests need Chromium or Chrome. Do one of these, then run them again:
  sudo apt-get install chromium            (Debian)
  npx playwright install chromium
  export KEYFOLD_CHROMIUM=/path/to/chrome`);
  process.exit(1);
}
if (!findFirefox()) console.log("No Firefox found, so the specs run in Chromium alone. KEYFOLD_FIREFOX can name one.");
