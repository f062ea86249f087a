import { ALT, COMMANDING, CONTROL, SHIFT } from "../keys/modifiers.ts";
import { overlap } from "../keys/overlap.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { characterOf, onUsKeyboard } from "../keys/typing.ts";

/** Who never hands the key to a page. */
export type Reserver = "browsers" | "Firefox" | "Chromium";

const RESERVED: { by: Reserver; keys: string; on?: readonly Platform[] }[] = [
  { by: "browsers", keys: "$mod+n $mod+t $mod+[Shift]+w Control+[Shift]+Tab Control+PageUp Control+PageDown" },
  { by: "browsers", keys: "Meta+q", on: ["mac"] },
  { by: "browsers", keys: "Control+F4", on: ["win", "linux"] },
  { by: "Firefox", keys: "$mod+Shift+p" },
  { by: "Firefox", keys: "Control+q", on: ["linux"] },
  { by: "Chromium", keys: "$mod+Shift+n $mod+Shift+t" },
  { by: "Chromium", keys: "Meta+Shift+[ Meta+Shift+] Meta+[Shift]+{ Meta+[Shift]+}", on: ["mac"] },
  { by: "Chromium", keys: "Meta+Alt+Left Meta+Alt+Right", on: ["mac"] },
];

const parsed = new Map<string, Press[]>();

/** Who reserves one of these presses, if anyone does. */
export function reserverOf(presses: readonly Press[], platform: Platform): Reserver | undefined {
  // A pattern has other keys, which do work.
  const keys = presses.filter(({ pattern }) => !pattern).map(onUsKeyboard);
  return RESERVED.find(({ keys: text, on = PLATFORMS }) => {
    if (!on.includes(platform)) return false;
    if (!parsed.has(platform + text)) parsed.set(platform + text, parseKey(text, platform));
    return parsed.get(platform + text)?.some((reserved) => keys.some((press) => overlap([reserved], [press])));
  })?.by;
}

/** What a system or a browser does with this click, whatever the page says. */
export function useOfClick([press]: readonly Press[], platform: Platform): { by: string; use: string } | undefined {
  const takes = (key: string, modifier: number): boolean =>
    !!press && !press.pattern && press.key === key && !!(press.modifiers & modifier);
  if (platform === "mac" && takes("MouseLeft", CONTROL))
    return { by: "macOS", use: "is a right click on macOS; use $mod" };
  if (takes("MouseRight", SHIFT))
    return { by: "Firefox", use: "opens Firefox's own menu, which a page cannot prevent" };
  return undefined;
}

/** Windows takes Control+Alt for AltGr, with which many layouts type characters. */
export function mayTypeOnWindows(presses: readonly Press[]): boolean {
  return presses.some(
    (press) =>
      (press.modifiers & COMMANDING) === CONTROL + ALT && characterOf(press) && !press.key.startsWith("Numpad"),
  );
}

/** Every text field on macOS has these keys of Emacs. Only a first press could be the field's. */
export function editsTextOnMac([first]: readonly Press[]): boolean {
  const { key, modifiers, pattern } = onUsKeyboard(first as Press);
  return !pattern && modifiers === CONTROL && /^[abdefhklnoptvy]$/.test(key);
}
