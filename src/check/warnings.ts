import { type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { isNeverAlone } from "./conditions.ts";
import { findConflicts } from "./conflicts.ts";
import { mayTypeOnWindows, reserverOf } from "./reserved.ts";

export interface Warning {
  /** The binding's path. */
  path: string;
  /** The key as it is written, unless the warning is about the whole binding. */
  key?: string;
  message: string;
  platforms: Platform[];
}

/** What is valid in a keymap, and yet unlikely to do what its author wants. */
export function warningsFor(keymap: Keymap): Warning[] {
  const warnings: Warning[] = findConflicts(keymap);

  for (const binding of keymap.bindings) {
    const { path, when } = binding;
    const live = PLATFORMS.filter((platform) => !isNeverAlone(binding, [], platform));
    // A plain `false` is how people switch a binding off.
    if (!live.length && when !== false) {
      warnings.push({
        path,
        message: "this binding can never run: its condition is never true",
        platforms: [...PLATFORMS],
      });
    }

    const byMessage = new Map<string, Warning>();
    for (const platform of live) {
      for (const key of keysOn(binding, platform)) {
        const message = keyWarning(key, platform);
        if (!message) continue;
        if (!byMessage.has(message)) byMessage.set(message, { path, key: key.text, message, platforms: [] });
        byMessage.get(message)?.platforms.push(platform);
      }
    }
    warnings.push(...byMessage.values());
  }
  return warnings;
}

function keyWarning({ text, presses }: Key, platform: Platform): string | undefined {
  const reserver = reserverOf(presses, platform);
  if (reserver) return `"${text}" is reserved by ${reserver}, and never reaches the page`;
  if (platform === "win" && mayTypeOnWindows(presses)) {
    return `"${text}" may not work: on Windows, many layouts type a character with Control+Alt (AltGr)`;
  }
  const [first, last] = [presses[0], presses.at(-1)].map((press) => MODIFIER_BITS.has(press?.key ?? ""));
  if (first && !last) return `"${text}" is a sequence that starts with a lone modifier; a chord is joined with "+"`;
  return undefined;
}
