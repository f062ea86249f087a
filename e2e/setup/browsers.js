import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "@playwright/test";

function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const extension = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + extension))).find(existsSync);
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} is set to ${path}, which does not exist.`);
  return path || undefined;
}

/** Launch options for Chromium: from the setting, from PATH, or Playwright's own. */
export function findChromium() {
  const executablePath =
    fromSetting("KEYFOLD_CHROMIUM") ??
    onPath(["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]) ??
    [chromium.executablePath()].find(existsSync);
  return executablePath && { executablePath };
}

/** Launch options for Firefox. Playwright drives a stock build through its own channel. */
export function findFirefox() {
  const executablePath = fromSetting("KEYFOLD_FIREFOX") ?? onPath(["firefox-esr", "firefox"]);
  if (executablePath) return { executablePath, channel: "moz-firefox" };
  return existsSync(firefox.executablePath()) ? {} : undefined;
}
