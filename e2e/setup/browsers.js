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

/** For each window, Chromium renders parts of its own toolbar as web pages, which costs more than most tests. */
const TOOLBAR_PAGES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton";

/** Our list replaces Playwright's, so it repeats what matters here. */
const OFF_IN_PLAYWRIGHT =
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning,MediaRouter,DialMediaRouteProvider,Translate,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,LensOverlay";

/** Launch options for Chromium: from the setting, from PATH, or Playwright's own. */
export function findChromium() {
  const executablePath =
    fromSetting("KEYFOLD_CHROMIUM") ??
    onPath(["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]) ??
    [chromium.executablePath()].find(existsSync);
  return executablePath && { executablePath, args: [`--disable-features=${TOOLBAR_PAGES},${OFF_IN_PLAYWRIGHT}`] };
}

/** Launch options for Firefox. Playwright drives a stock build through its own channel. */
export function findFirefox() {
  const executablePath = fromSetting("KEYFOLD_FIREFOX") ?? onPath(["firefox-esr", "firefox"]);
  if (executablePath) return { executablePath, channel: "moz-firefox" };
  return existsSync(firefox.executablePath()) ? {} : undefined;
}
