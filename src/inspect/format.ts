import { KeymapError } from "../keymap/keymap-error.ts";
import { quote } from "../keymap/problems.ts";
import type { KeyString } from "../keys/key-string.ts";
import { capOf, type Layout, labelOf, partsOf, toCapital } from "../keys/labels.ts";
import { isModifierKey } from "../keys/modifiers.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM, PLATFORMS, type Platform } from "../keys/platform.ts";
import { isPointerPress } from "../keys/pointer.ts";
import type { Press } from "../keys/press.ts";
import { modifierNames, spellKey } from "../keys/write.ts";

export interface FormatOptions {
  /** Default: the one that this runs on. */
  platform?: Platform;
  /** Labels a position, such as `KeyW`, with what this keyboard shows there. Default: a US keyboard. */
  layout?: Layout;
}

/**
 * A key string as the platform's menus would show it.
 *
 * @example
 * formatKey("$mod+Shift+k", { platform: "mac" }); // "⇧⌘K"
 * formatKey("$mod+Shift+k", { platform: "win" }); // "Ctrl+Shift+K"
 */
export function formatKey(key: KeyString, { platform = PLATFORM, layout }: FormatOptions = {}): string {
  return labelOf(pressesOf(key, platform), platform, layout);
}

/**
 * The same in pieces, to draw as key caps: a list for each press.
 *
 * @example
 * formatKeyParts("$mod+k $mod+s", { platform: "win" }); // [["Ctrl", "K"], ["Ctrl", "S"]]
 */
export function formatKeyParts(key: KeyString, { platform = PLATFORM, layout }: FormatOptions = {}): string[][] {
  return pressesOf(key, platform).map((press) => partsOf(press, platform, layout));
}

/**
 * A value for the `aria-keyshortcuts` attribute. It is empty for a sequence, a pattern, the mouse or a lone
 * modifier, which that attribute cannot express.
 *
 * @example
 * button.ariaKeyShortcuts = ariaKeyShortcuts("$mod++"); // "Control+Plus", or "Meta+Plus" on a Mac
 */
export function ariaKeyShortcuts(
  key: KeyString | readonly KeyString[],
  { platform = PLATFORM }: Pick<FormatOptions, "platform"> = {},
): string {
  const shortcuts = [key].flat().flatMap((text) => {
    const [press, next] = pressesOf(text, platform);
    if (!press || next || press.pattern || isPointerPress(press) || isModifierKey(capOf(press))) return [];
    return [...modifierNames(press.modifiers), spellKey(toCapital(capOf(press)))].join("+");
  });
  return [...new Set(shortcuts)].join(" ");
}

/** `parseKey`, with errors that are fit for a caller from outside. */
export function pressesOf(key: string, platform: Platform): Press[] {
  if (!PLATFORMS.includes(platform)) {
    throw new TypeError(`keyfold: unknown platform "${platform}"; use "mac", "win" or "linux"`);
  }
  if (typeof key !== "string") throw new KeymapError([{ path: "", message: `expected a key string, got ${key}` }]);
  try {
    return parseKey(key, platform);
  } catch (error) {
    throw new KeymapError([{ path: "", message: `${(error as Error).message} in ${quote(key)}` }]);
  }
}
