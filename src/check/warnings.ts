import { allows, CODES, type Code } from "../keymap/file/codes.ts";
import { isMenuSign, rightSpellingOf } from "../keymap/file/respell.ts";
import { groupBy } from "../keymap/group-by.ts";
import { type Binding, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { quote } from "../keymap/problems.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { canBeActiveGiven, isNeverAlone } from "./conditions.ts";
import { type Conflict, findConflicts, type Party } from "./conflicts.ts";
import { editsTextOnMac, mayTypeOnWindows, reserverOf, useOfClick } from "./reserved.ts";

export interface Warning {
  code: Code;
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
  const byPath = groupBy(keymap.bindings, ({ path }) => path);
  const isAllowed = ({ path }: Party, code: Code): boolean =>
    !!byPath.get(path)?.some((binding) => allows(binding, code));
  // Either side may say that it is meant.
  const conflicts = findConflicts(keymap).filter(
    (conflict) => !isAllowed(conflict, conflict.type) && !conflict.by.every((other) => isAllowed(other, conflict.type)),
  );
  const warnings = byCause(onPlatforms(conflicts, wanted));
  const known = new Set<string>(CODES);

  for (const binding of keymap.bindings) {
    const { path, when } = binding;
    const own: Warning[] = [];
    for (const name of binding.allow ?? []) {
      if (known.has(name)) continue;
      known.add(name);
      const message = `"allow" names ${quote(name)}, which is no code; they are ${CODES.join(", ")}`;
      own.push({ code: "unknown-code", path, message, platforms: [...PLATFORMS] });
    }
    const live = PLATFORMS.filter((platform) => !isNeverAlone(binding, [], platform));
    // A plain `false` is how people switch a binding off.
    if (!live.length && when !== false) {
      own.push({
        code: "never-true",
        path,
        message: "this binding can never run: its condition is never true",
        platforms: [...PLATFORMS],
      });
    }

    const byMessage = new Map<string, Warning>();
    for (const platform of live) {
      for (const key of keysOn(binding, platform)) {
        const [code, message] = keyWarning(key, binding, platform) ?? [];
        if (!code || !message) continue;
        if (!byMessage.has(message)) byMessage.set(message, { code, path, key: key.text, message, platforms: [] });
        byMessage.get(message)?.platforms.push(platform);
      }
    }
    warnings.push(...[...own, ...byMessage.values()].filter(({ code }) => !allows(binding, code)));
  }
  return onPlatforms(warnings, wanted);
}

function onPlatforms<Found extends Pick<Warning, "platforms">>(
  warnings: readonly Found[],
  wanted: readonly Platform[],
): Found[] {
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
    if (delayed.length === 1) return { ...first, code: first.type, platforms };

    const { path, key } = first.by[0] as Party;
    const more = new Set(alike.flatMap(({ by }) => by.map((other) => other.path))).size - 1;
    const sequences = more ? `"${key}" and ${more} more` : `"${key}"`;
    const example = `"${first.command}" ("${first.key}" at ${first.path})`;
    const message = `"${first.key}" waits before it runs ${example} and ${delayed.length - 1} more, because it is also a prefix of ${sequences}`;
    return { code: "delayed", path, key, message, platforms, by: [first] };
  });
}

function keyWarning(key: Key, binding: Binding, platform: Platform): [Code, string] | undefined {
  const { text, presses } = key;
  const mistake = spellingMistakeIn(key);
  if (mistake)
    return ["spelling", `"${text}" ${mistake}; ${rightSpellingOf(text) ?? 'name the keys, as in "Meta+ArrowUp"'}`];
  const reserver = reserverOf(presses, platform);
  if (reserver) return ["reserved", `"${text}" is reserved by ${reserver}, and never reaches the page`];
  const click = useOfClick(presses, platform);
  if (click) return ["reserved", `"${text}" ${click.use}`];
  if (platform === "win" && mayTypeOnWindows(presses)) {
    return ["altgr", `"${text}" may not work: on Windows, many layouts type a character with Control+Alt (AltGr)`];
  }
  if (platform === "mac" && editsTextOnMac(presses) && takesFromFields(binding)) {
    return [
      "mac-editing",
      `"${text}" edits text on macOS, and this takes it from every field; use $mod, or "when": "!inputFocus"`,
    ];
  }
  const [first, last] = [presses[0], presses.at(-1)].map((press) => MODIFIER_BITS.has(press?.key ?? ""));
  if (!first || last) return undefined;
  return ["lone-modifier", `"${text}" is a sequence that starts with a lone modifier; a chord is joined with "+"`];
}

/** Such keys are valid, because a character means itself, and so they load. */
export function spellingMistakeIn({ presses }: Key): string | undefined {
  const sign = presses.find(({ key }) => isMenuSign(key))?.key;
  if (sign) return `waits for the character "${sign}" to be typed`;
  const isSeparator = ({ key, modifiers }: Press): boolean => !modifiers && /^[,|/]$/.test(key);
  const isList =
    presses.length > 2 && presses.length % 2 && presses.every((press, step) => isSeparator(press) === !!(step % 2));
  return isList ? `is a sequence of ${presses.length} presses, "${presses[1]?.key}" among them` : undefined;
}

function takesFromFields(binding: Binding): boolean {
  return binding.preventDefault !== false && canBeActiveGiven(binding, "mac", { inputFocus: true });
}
