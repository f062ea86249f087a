import { groupBy } from "../keymap/group-by.ts";
import { type Binding, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { canBeActiveGiven, isNeverAlone } from "./conditions.ts";
import { type Conflict, findConflicts, type Party } from "./conflicts.ts";
import { editsTextOnMac, mayTypeOnWindows, reserverOf } from "./reserved.ts";

export interface Warning {
  /** The binding's path. */
  path: string;
  /** The key as it is written, unless the warning is about the whole binding. */
  key?: string;
  message: string;
  platforms: Platform[];
  /** The other bindings that the message names. */
  by?: Party[];
}

/** What is valid in a keymap, and yet unlikely to do what its author wants. */
export function warningsFor(keymap: Keymap, wanted: readonly Platform[] = PLATFORMS): Warning[] {
  const warnings = byCause(onPlatforms(findConflicts(keymap), wanted));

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
        const message = keyWarning(key, binding, platform);
        if (!message) continue;
        if (!byMessage.has(message)) byMessage.set(message, { path, key: key.text, message, platforms: [] });
        byMessage.get(message)?.platforms.push(platform);
      }
    }
    warnings.push(...byMessage.values());
  }
  return onPlatforms(warnings, wanted);
}

function onPlatforms<Found extends Warning>(warnings: readonly Found[], wanted: readonly Platform[]): Found[] {
  return warnings
    .map((warning) => ({ ...warning, platforms: warning.platforms.filter((platform) => wanted.includes(platform)) }))
    .filter(({ platforms }) => platforms.length);
}

/** However many bindings a prefix holds up, that is one thing to put right, at the sequence. */
function byCause(conflicts: readonly Conflict[]): Warning[] {
  const causeOf = (conflict: Conflict): unknown =>
    conflict.type === "delayed" ? JSON.stringify(parseKey(conflict.key, "linux")) : conflict;

  return [...groupBy(conflicts, causeOf).values()].map((alike): Warning => {
    const [first] = alike;
    const platforms = PLATFORMS.filter((platform) => alike.some((each) => each.platforms.includes(platform)));
    const delayed = [...groupBy(alike, ({ path }) => path).values()].map(([conflict]) => conflict);
    if (delayed.length === 1) return { ...first, platforms };

    const { path, key } = first.by[0] as Party;
    const more = new Set(alike.flatMap(({ by }) => by.map((other) => other.path))).size - 1;
    const sequences = more ? `"${key}" and ${more} more` : `"${key}"`;
    const example = `"${first.command}" ("${first.key}" at ${first.path})`;
    const message = `"${first.key}" waits before it runs ${example} and ${delayed.length - 1} more, because it is also a prefix of ${sequences}`;
    return { path, key, message, platforms, by: [first] };
  });
}

function keyWarning({ text, presses }: Key, binding: Binding, platform: Platform): string | undefined {
  const reserver = reserverOf(presses, platform);
  if (reserver) return `"${text}" is reserved by ${reserver}, and never reaches the page`;
  if (platform === "win" && mayTypeOnWindows(presses)) {
    return `"${text}" may not work: on Windows, many layouts type a character with Control+Alt (AltGr)`;
  }
  if (platform === "mac" && editsTextOnMac(presses) && takesFromFields(binding)) {
    return `"${text}" edits text on macOS, and this takes it from every field; use $mod, or "when": "!inputFocus"`;
  }
  const [first, last] = [presses[0], presses.at(-1)].map((press) => MODIFIER_BITS.has(press?.key ?? ""));
  if (first && !last) return `"${text}" is a sequence that starts with a lone modifier; a chord is joined with "+"`;
  return undefined;
}

function takesFromFields(binding: Binding): boolean {
  return binding.preventDefault !== false && canBeActiveGiven(binding, "mac", { inputFocus: true });
}
