import { KeymapError } from "../keymap/keymap-error.ts";
import { quote } from "../keymap/problems.ts";
import type { KeyString } from "../keys/key-string.ts";
import { capOf, labelOf, toCapital } from "../keys/labels.ts";
import { isModifierKey } from "../keys/modifiers.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM, PLATFORMS, type Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { modifierNames, spellKey } from "../keys/write.ts";

/**
 * A key string as the platform's menus would show it.
 *
 * @example
 * formatKey("$mod+Shift+k", { platform: "mac" }); // "⇧⌘K"
 * formatKey("$mod+Shift+k", { platform: "win" }); // "Ctrl+Shift+K"
 */
export function formatKey(key: KeyString, { platform = PLATFORM }: { platform?: Platform } = {}): string {
  if (!PLATFORMS.includes(platform)) {
    throw new TypeError(`keyfold: unknown platform "${platform}"; use "mac", "win" or "linux"`);
  }
  return labelOf(pressesOf(key, platform), platform);
}

/**
 * A value for the `aria-keyshortcuts` attribute. It is empty for a sequence, a pattern or a lone
 * modifier, which that attribute cannot express.
 *
 * @example
 * button.ariaKeyShortcuts = ariaKeyShortcuts("$mod++"); // "Control+Plus", or "Meta+Plus" on a Mac
 */
export function ariaKeyShortcuts(key: KeyString | readonly KeyString[]): string {
  const shortcuts = [key].flat().flatMap((text) => {
    const [press, next] = pressesOf(text, PLATFORM);
    if (!press || next || press.pattern || isModifierKey(capOf(press))) return [];
    return [...modifierNames(press.modifiers), spellKey(toCapital(capOf(press)))].join("+");
  });
  return [...new Set(shortcuts)].join(" ");
}

function pressesOf(key: string, platform: Platform): Press[] {
  if (typeof key !== "string") throw new KeymapError([{ path: "", message: `expected a key string, got ${key}` }]);
  try {
    return parseKey(key, platform);
  } catch (error) {
    throw new KeymapError([{ path: "", message: `${(error as Error).message} in ${quote(key)}` }]);
  }
}
