import { allows, type Code } from "../keymap/file/codes.ts";
import { actionId } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { Binding, Keymap } from "../keymap/keymap.ts";
import { isNamedKey } from "../keys/characters.ts";
import { PLATFORM_NAMES } from "../keys/labels.ts";
import { ALT, CONTROL } from "../keys/modifiers.ts";
import { overlap } from "../keys/overlap.ts";
import { PLATFORMS } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { canBeActiveTogether, liveEntries } from "./conditions.ts";
import type { Keyboard } from "./keyboard.ts";
import { mayTypeOnWindows } from "./reserved.ts";
import type { Entry } from "./rivals.ts";
import { spellingMistakeIn, type Warning } from "./warnings.ts";

interface Finding {
  code: Code;
  entry: Entry;
  problem: string;
  keyboard: Keyboard;
}

/** The bindings that have one key, and for each of its presses, the chords that it takes. */
interface Spelling {
  entries: [Entry, ...Entry[]];
  presses: readonly Press[];
  chords: Map<string, number>[];
}

/** The keys that cannot be pressed on these keyboards, or not apart from another. One warning for each key and cause. */
export function layoutWarnings({ bindings }: Keymap, keyboards: readonly Keyboard[]): Warning[] {
  const findings = [...groupBy(keyboards, ({ platform }) => platform)].flatMap(([platform, ofPlatform]) => {
    // A key that is misspelt has its own warning.
    const entries = liveEntries(bindings, platform).filter(({ key }) => !spellingMistakeIn(key));
    const byKey = [...groupBy(entries, ({ key }) => JSON.stringify(key.presses)).values()];
    return ofPlatform.flatMap((keyboard) => {
      const spellings = byKey.map((alike) => toSpelling(alike, keyboard));
      return [...unreachable(spellings, keyboard), ...collisions(spellings, keyboard)];
    });
  });
  return [...groupBy(findings, ({ problem }) => problem).values()].map(toWarning);
}

function toSpelling(entries: Spelling["entries"], keyboard: Keyboard): Spelling {
  const { presses } = entries[0].key;
  function chordsFor(press: Press): Map<string, number> {
    const chords = press.pattern ? new Map() : keyboard.chordsFor(press);
    const isCharacter = !press.pattern && press.key !== " " && !isNamedKey(press.key);
    // The tables have only the keys that type. The others are the same everywhere.
    return chords.size || isCharacter ? chords : chords.set(JSON.stringify(press), 0);
  }
  return { entries, presses, chords: presses.map(chordsFor) };
}

function unreachable(spellings: readonly Spelling[], keyboard: Keyboard): Finding[] {
  const works = ({ chords }: Spelling): boolean => chords.every(({ size }) => size);
  // An alternative that works is the cure.
  const served = new Set(spellings.filter(works).flatMap(({ entries }) => entries.map(({ binding }) => binding)));
  return spellings.flatMap(({ entries, presses, chords }) => {
    const press = presses.find((_, step) => !chords[step]?.size);
    if (!press) return [];
    // Whoever allows `altgr` knows that Control+Alt types on some layouts.
    const isAltGr = keyboard.platform === "win" && mayTypeOnWindows([press]);
    const isAllowed = (binding: Binding): boolean =>
      allows(binding, "unpressable") || (isAltGr && allows(binding, "altgr"));
    const entry = entries.find(({ binding }) => !served.has(binding) && !isAllowed(binding));
    if (!entry) return [];
    return {
      code: "unpressable",
      entry,
      keyboard,
      problem: `"${entry.key.text}" cannot be pressed: ${causeOf(press, keyboard)}`,
    };
  });
}

function causeOf({ key, modifiers }: Press, keyboard: Keyboard): string {
  if (keyboard.platform === "win" && modifiers & (CONTROL | ALT) && keyboard.needsAltGr(key)) {
    return `"${key}" needs AltGr, which cannot be held together with Control or Alt,`;
  }
  const isTyped = keyboard.chordsFor({ key, modifiers: 0, optional: 0 }).size > 0;
  return isTyped ? `these modifiers make "${key}" another character` : `"${key}" is a dead key or is missing`;
}

function collisions(spellings: readonly Spelling[], keyboard: Keyboard): Finding[] {
  const endings = spellings.flatMap((spelling) =>
    [...(spelling.chords.at(-1)?.keys() ?? [])].map((chord) => ({ chord, spelling })),
  );
  const byLastChord = groupBy(endings, ({ chord }) => chord);

  return spellings.flatMap((loser) => {
    const [chord = ""] = loser.chords.at(-1)?.keys() ?? [];
    return (byLastChord.get(chord) ?? []).flatMap(({ spelling: winner }) => {
      const pair = leavesNothing(winner, loser) && clashingPair(winner, loser, keyboard);
      if (!pair || pair.some(({ binding }) => allows(binding, "one-chord"))) return [];
      const [first, entry] = pair;
      return {
        code: "one-chord",
        entry,
        keyboard,
        problem: `"${first.key.text}" and "${entry.key.text}" are one chord`,
      };
    });
  });
}

/** Whether the winner takes every chord of the loser, by as good a reading. Keys that clash anywhere are no news. */
function leavesNothing(winner: Spelling, loser: Spelling): boolean {
  const takesAll = (chords: Map<string, number>, step: number): boolean =>
    chords.size > 0 && [...chords].every(([chord, rank]) => (winner.chords[step]?.get(chord) ?? Infinity) <= rank);
  return (
    winner.chords.length === loser.chords.length &&
    loser.chords.every(takesAll) &&
    !overlap(winner.presses, loser.presses)
  );
}

/** Two bindings, in the order of the file, that do different things and can be active at once. */
function clashingPair(a: Spelling, b: Spelling, { platform }: Keyboard): [Entry, Entry] | undefined {
  for (const one of a.entries) {
    const other = b.entries.find(
      ({ binding }) =>
        actionId(binding) !== actionId(one.binding) && canBeActiveTogether(one.binding, binding, platform),
    );
    if (other) return one.order < other.order ? [one, other] : [other, one];
  }
  return undefined;
}

function toWarning(findings: [Finding, ...Finding[]]): Warning {
  const [{ code, entry, problem }] = findings;
  const keyboards = [...new Set(findings.map(({ keyboard }) => keyboard))];
  const platformsOf = (some: readonly Keyboard[]): Warning["platforms"] =>
    PLATFORMS.filter((platform) => some.some((each) => each.platform === platform));
  const places = [...groupBy(keyboards, ({ layout }) => layout)].map(
    ([layout, alike]) =>
      `${layout} (${platformsOf(alike)
        .map((platform) => PLATFORM_NAMES[platform])
        .join(", ")})`,
  );
  const message = `${problem} on ${places.sort().join(", ")}`;
  return { code, path: entry.binding.path, key: entry.key.text, message, platforms: platformsOf(keyboards) };
}
