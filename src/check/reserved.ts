import { ALT, COMMANDING, CONTROL, POSITION } from "../keys/modifiers.ts";
import { overlap } from "../keys/overlap.ts";
import { parseKey } from "../keys/parse.ts";
import type { Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { characterOf } from "../keys/typing.ts";

/** Who never hands the key to a page. */
export type Reserver = "browsers" | "Firefox" | "Chromium";

const RESERVED: { by: Reserver; keys: string; only?: Platform }[] = [
  { by: "browsers", keys: "$mod+[Shift]+n $mod+[Shift]+t $mod+[Shift]+w $mod+q" },
  { by: "browsers", keys: "Control+[Shift]+Tab Control+PageUp Control+PageDown" },
  { by: "Firefox", keys: "$mod+Shift+p" },
  { by: "Chromium", keys: "Meta+Shift+[ Meta+Shift+] Meta+[Shift]+{ Meta+[Shift]+}", only: "mac" },
  { by: "Chromium", keys: "Meta+Alt+Left Meta+Alt+Right", only: "mac" },
];

const parsed = new Map<string, Press[]>();

/** Who reserves one of these presses, if anyone does. */
export function reserverOf(presses: readonly Press[], platform: Platform): Reserver | undefined {
  // A pattern has other keys, which do work.
  const keys = presses.filter(({ pattern }) => !pattern).map(onUsKeyboard);
  return RESERVED.find(({ keys: text, only = platform }) => {
    if (only !== platform) return false;
    if (!parsed.has(platform + text)) parsed.set(platform + text, parseKey(text, platform));
    return parsed.get(platform + text)?.some((reserved) => keys.some((press) => overlap([reserved], [press])));
  })?.by;
}

function onUsKeyboard(press: Press): Press {
  return { ...press, key: characterOf(press) ?? press.key, modifiers: press.modifiers & ~POSITION };
}

/** Windows takes Control+Alt for AltGr, with which many layouts type characters. */
export function mayTypeOnWindows(presses: readonly Press[]): boolean {
  return presses.some((press) => (press.modifiers & COMMANDING) === CONTROL + ALT && characterOf(press));
}
