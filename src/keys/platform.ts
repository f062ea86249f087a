export type Platform = "mac" | "win" | "linux";

export const PLATFORMS: readonly Platform[] = ["mac", "win", "linux"];

const name = globalThis.navigator?.platform ?? "";

/** iPads and iPhones have the Mac's keyboard habits; Android and ChromeOS have those of Linux. */
export const PLATFORM: Platform = /^(Mac|iP)/.test(name) ? "mac" : /^Win/.test(name) ? "win" : "linux";
