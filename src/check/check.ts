import type { Keymap } from "../keymap/keymap.ts";
import type { Platform } from "../keys/platform.ts";
import type { Keyboard } from "./keyboard.ts";
import { layoutWarnings } from "./layouts.ts";
import { type Warning, warningsFor } from "./warnings.ts";

/** What to check for. */
export interface Audience {
  platforms: readonly Platform[];
  keyboards: readonly Keyboard[];
}

/** All the warnings about a keymap, one for each cause. */
export function checkKeymap(keymap: Keymap, { platforms, keyboards }: Audience): Warning[] {
  const ofLayouts = layoutWarnings(keymap, keyboards);
  // That AltGr may take a key is no news beside the layouts on which it does.
  const takenByAltGr = new Set(
    ofLayouts.filter((each) => each.code === "unpressable" && each.platforms.includes("win")).map(({ key }) => key),
  );
  const general = warningsFor(keymap, platforms).filter(({ code, key }) => code !== "altgr" || !takenByAltGr.has(key));
  return [...general, ...ofLayouts];
}
