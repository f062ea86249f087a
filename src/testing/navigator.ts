import type { Platform } from "../keys/platform.ts";

/** Makes `navigator` say what it would on that keyboard. It goes to a page as text, so it uses nothing from outside. */
export function pretendKeyboard({ platform, map }: { platform: Platform; map: [string, string][] }): void {
  const [name, hint] = { mac: ["MacIntel", "macOS"], win: ["Win32", "Windows"], linux: ["Linux x86_64", "Linux"] }[
    platform
  ];
  const define = (owner: object, field: string, value: unknown): unknown =>
    Object.defineProperty(owner, field, { value, configurable: true, enumerable: true });
  define(navigator, "platform", name);

  // Only Chromium has these two, and only in a secure context.
  const { userAgentData, keyboard } = navigator as { userAgentData?: object; keyboard?: object };
  if (keyboard) define(keyboard, "getLayoutMap", async () => new Map(map));
  if (!userAgentData) return;
  const prototype = Object.getPrototypeOf(userAgentData);
  const { toJSON, getHighEntropyValues } = prototype;
  define(prototype, "platform", hint);
  define(prototype, "toJSON", () => ({ ...toJSON.call(userAgentData), platform: hint }));
  define(prototype, "getHighEntropyValues", async (hints: string[]) => ({
    ...(await getHighEntropyValues.call(userAgentData, hints)),
    platform: hint,
  }));
}
