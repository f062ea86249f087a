export type Platform = "mac" | "win" | "linux";

export const PLATFORMS: readonly Platform[] = ["mac", "win", "linux"];

/** iPads and iPhones have the Mac's keyboard habits; Android and ChromeOS have those of Linux. */
export function platformOf(name = ""): Platform {
  return /^(Mac|iP)/.test(name) ? "mac" : /^Win/.test(name) ? "win" : "linux";
}

/** It never changes in an app. Read it where it is needed all the same, because one test file may try several. */
export let PLATFORM: Platform = /* @__PURE__ */ platformOf(globalThis.navigator?.platform);

export function pretendPlatform(platform: Platform): void {
  PLATFORM = platform;
}
