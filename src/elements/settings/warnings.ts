import { liesWithin } from "../../check/conditions.ts";
import { mayTypeOnWindows, reserverOf, useOfClick } from "../../check/reserved.ts";
import { isCharacterKey } from "../../customize/character-keys.ts";
import { editingOf } from "../../customize/editing.ts";
import { indexLocks } from "../../customize/locks.ts";
import type { Recording } from "../../customize/record.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { UserCommand } from "../../customize/view.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import type { Binding } from "../../keymap/keymap.ts";
import { COMMANDING } from "../../keys/modifiers.ts";
import { overlap } from "../../keys/overlap.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { type Press, rankOf } from "../../keys/press.ts";
import { characterOf } from "../../keys/typing.ts";
import { nameOf } from "../shared/grouped-list.ts";
import { keysInSentence } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { isKeptByFields, runsInFields } from "./fields.ts";
import { SETTINGS_LABELS } from "./labels.ts";
import { bindingsOf, findRivals, type Rival, whoWins } from "./rivals.ts";
import { bestSpelling, withOptionalModifiers } from "./spelling.ts";

export interface Review {
  /** The key string to save. */
  key: string;
  /** What a person should know first. */
  warnings: string[];
  /** The key is locked, so they cannot have it. */
  isRefused: boolean;
}

/** Looks at a key that a person has recorded for a command, in place of an old one or beside the others. */
export function review(
  recording: Recording,
  old: string | undefined,
  command: UserCommand,
  keymap: UserKeymap,
  labels: AllLabels,
): Review {
  const ours = bindingsOf(command, keymap);
  const takesRecorded = (presses: readonly Press[]): boolean =>
    recording.readings.every((readings, step) => !presses[step] || rankOf(presses[step], readings) < Infinity);
  const readers = findRivals(command, keymap, takesRecorded).flatMap((rival) => (rival.command ? [rival.presses] : []));
  const defaults = ours.flatMap(({ keysTaken = [] }) => keysTaken.map(({ text }) => text));
  const key = withOptionalModifiers(
    bestSpelling(recording, readers),
    old ? [old] : command.keys.length ? command.keys : defaults,
  );
  const presses = parseKey(key, PLATFORM);
  const shown = keysInSentence([key], labels);

  const lock =
    !command.keys.includes(key) && indexLocks(keymap.bindings)({ text: key, platforms: [PLATFORM], presses }, ours);
  if (lock) return { key, warnings: [labels.locked(shown)], isRefused: true };

  const rivals = findRivals(command, keymap, (theirs) => overlap(theirs, presses) || takesRecorded(theirs));
  const names = new Set(rivals.map((rival) => nameOf(rival.command ?? rival.binding, labels)));
  const reserver = reserverOf(presses, PLATFORM) ?? useOfClick(presses, PLATFORM)?.by;
  const warnings: string[] = [];
  if (names.size) warnings.push(labels.conflict(shown, [...names]));
  const losers = rivals.length ? lossesBy(command, keymap, [key]).map(({ loser }) => loser) : [];
  const own = { key, presses, binding: ours[0] as Binding };
  warnings.push(...new Set(rivals.flatMap((rival) => outcomeOf(own, rival, losers, labels) ?? [])));
  for (const other of command.keys.filter((each) => each !== old)) {
    const sibling = { ...own, key: other, presses: parseKey(other, PLATFORM) };
    if (sibling.presses.length !== presses.length && overlap(sibling.presses, presses))
      warnings.push(whoWaits(own, sibling, labels));
  }
  if (!command.keys.includes(key) && isKeptUnlikeOthers(presses[0] as Press, ours))
    warnings.push(labels.keptByField(shown));
  if (old && hasPattern(parseKey(old, PLATFORM)))
    warnings.push(labels.replacesMany(keysInSentence([old], labels), shown));
  if (!command.keys.includes(key) && isForEditing(presses[0] as Press)) warnings.push(labels.edits(shown));
  if (reserver) warnings.push(labels.reserved(shown, reserver === "browsers" ? undefined : reserver));
  if (PLATFORM === "win" && mayTypeOnWindows(presses)) warnings.push(labels.mayType(shown));
  if (types(presses[0] as Press) && ours.some(runsInFields)) warnings.push(labels.blocksTyping(shown));
  if (!keymap.characterKeys && isCharacterKey({ presses })) warnings.push(labels.switchedOff(shown));
  return { key, warnings, isRefused: false };
}

/** The keys that a reset would take from other commands. */
export function reviewReset(command: UserCommand, keymap: UserKeymap, labels: AllLabels): string[] {
  return lossesBy(command, keymap).map(({ loser, keys }) =>
    labels.takesBack(keysInSentence(keys, labels), nameOf(loser, labels)),
  );
}

/** The keys that other commands would lose, were this one given these or, without any, reset. */
function lossesBy(
  command: UserCommand,
  keymap: UserKeymap,
  given?: string[],
): { loser: UserCommand; keys: string[] }[] {
  const after = editingOf(keymap).preview(command, given);
  return keymap.commands.flatMap((loser, index) => {
    const keys = loser.keys.filter((key) => !after[index]?.keys.includes(key));
    return keys.length && actionId(loser) !== actionId(command) ? { loser, keys } : [];
  });
}

/** What becomes of a key that the rival has too. A translation of `conflict` does not go on in English. */
function outcomeOf(own: Rival, rival: Rival, losers: readonly UserCommand[], labels: AllLabels): string | undefined {
  const ifTranslated = (name: keyof typeof SETTINGS_LABELS, text: string): string | undefined =>
    labels.conflict === SETTINGS_LABELS.conflict || labels[name] !== SETTINGS_LABELS[name] ? text : undefined;
  const { command, presses, binding } = rival;
  if (presses.length !== own.presses.length) {
    const [short, long] = presses.length < own.presses.length ? [binding, own.binding] : [own.binding, binding];
    // A key with the nearer `within` runs at once.
    if (liesWithin(long, short)) return ifTranslated("waits", whoWaits(own, rival, labels));
  } else if (command && (losers.includes(command) || hasPattern(presses))) {
    // A pattern stays in the list, and yet no longer gets this one of its keys.
    return ifTranslated("loses", labels.loses(nameOf(command, labels)));
  }
  return ifTranslated("winsWhere", whoWins(own.binding, rival, labels));
}

function whoWaits(a: Rival, b: Rival, labels: AllLabels): string {
  const [short, long] = a.presses.length < b.presses.length ? [a, b] : [b, a];
  return labels.waits(keysInSentence([short.key], labels), nameOf(long.command ?? long.binding, labels));
}

/** If the app's own key for the command is one that a field keeps, the command is for somewhere else. */
function isKeptUnlikeOthers(press: Press, bindings: readonly Binding[]): boolean {
  const isKept = (each: Press): boolean => bindings.every((binding) => isKeptByFields(binding, each));
  const defaults = bindings.flatMap(({ keys, keysTaken = [] }) => [
    ...keysTaken,
    ...keys.filter(({ order }) => order === undefined),
  ]);
  return isKept(press) && !defaults.some(({ presses }) => isKept(presses[0] as Press));
}

function hasPattern(presses: readonly Press[]): boolean {
  return presses.some(({ pattern }) => pattern);
}

/** Copy, cut, paste, undo and redo. A field keeps them, but the rest of the page would lose them. */
function isForEditing(press: Press): boolean {
  const keys = `$mod+c $mod+x $mod+[Shift]+v $mod+[Shift]+z ${PLATFORM === "mac" ? "" : "Control+y Control+Insert Shift+Insert"}`;
  return parseKey(keys.trim(), PLATFORM).some((each) => overlap([each], [press]));
}

function types(press: Press): boolean {
  return !(press.modifiers & COMMANDING) && (press.key === " " || !!characterOf(press));
}
