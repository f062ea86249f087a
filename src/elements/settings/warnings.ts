import { canBeActiveGiven, canBeActiveTogether } from "../../check/conditions.ts";
import { mayTypeOnWindows, reserverOf } from "../../check/reserved.ts";
import { isCharacterKey } from "../../customize/character-keys.ts";
import { editingOf } from "../../customize/editing.ts";
import { indexLocks } from "../../customize/locks.ts";
import type { Recording } from "../../customize/record.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { UserCommand } from "../../customize/view.ts";
import { attempt } from "../../dom/attempt.ts";
import { isPageWide } from "../../dom/tree.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import { groupBy } from "../../keymap/group-by.ts";
import { type Binding, keysOn } from "../../keymap/keymap.ts";
import { COMMANDING } from "../../keys/modifiers.ts";
import { overlap } from "../../keys/overlap.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { type Press, pressTakes, rankOf } from "../../keys/press.ts";
import { characterOf } from "../../keys/typing.ts";
import { writePress } from "../../keys/write.ts";
import { isTextField } from "../../page/controls.ts";
import { allRouters } from "../../registry/routers.ts";
import { nameOf } from "../shared/grouped-list.ts";
import { keysInSentence } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { SETTINGS_LABELS } from "./labels.ts";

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
  const byAction = groupBy(keymap.bindings, actionId);
  const ours = byAction.get(actionId(command)) ?? [];
  const canMeet = (theirs: Binding): boolean => ours.some((binding) => canBeActiveTogether(binding, theirs, PLATFORM));
  const others = keymap.commands.filter((other) => actionId(other) !== actionId(command));
  const rivalsTaking = (takes: (presses: Press[]) => boolean): UserCommand[] =>
    others.filter((other) => pressesOf(other).some(takes) && byAction.get(actionId(other))?.some(canMeet));

  const takesRecorded = (presses: Press[]): boolean =>
    recording.readings.every((readings, step) => !presses[step] || rankOf(presses[step], readings) < Infinity);
  const key = bestSpelling(recording, rivalsTaking(takesRecorded).flatMap(pressesOf).filter(takesRecorded));
  const presses = parseKey(key, PLATFORM);
  const shown = keysInSentence([key], labels);

  const lock =
    !command.keys.includes(key) && indexLocks(keymap.bindings)({ text: key, platforms: [PLATFORM], presses }, ours);
  if (lock) return { key, warnings: [labels.locked(shown)], isRefused: true };

  const rivals = rivalsTaking((theirs) => overlap(theirs, presses) || takesRecorded(theirs));
  const names = [...rivals, ...rivalsElsewhere(presses, keymap, canMeet)].map((rival) => nameOf(rival, labels));
  const reserver = reserverOf(presses, PLATFORM);
  const warnings: string[] = [];
  if (names.length) warnings.push(labels.conflict(shown, [...new Set(names)]));
  if (rivals.length && isInOneLanguage(labels)) {
    const losers = new Set([
      ...lossesBy(command, keymap, [key]).map(({ loser }) => loser),
      // A pattern stays in the list, and yet no longer gets this one of its keys.
      ...rivalsTaking((theirs) => theirs.length === presses.length && hasPattern(theirs) && takesRecorded(theirs)),
    ]);
    warnings.push(...rivals.filter((rival) => losers.has(rival)).map((rival) => labels.loses(nameOf(rival, labels))));
  }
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

/** A translation that has `conflict` and lacks `loses` must not go on in English. */
function isInOneLanguage({ conflict, loses }: AllLabels): boolean {
  return conflict === SETTINGS_LABELS.conflict || loses !== SETTINGS_LABELS.loses;
}

function hasPattern(presses: readonly Press[]): boolean {
  return presses.some(({ pattern }) => pattern);
}

/** The bindings of the page's other keymaps that have this key. */
function rivalsElsewhere(
  presses: readonly Press[],
  keymap: UserKeymap,
  canMeet: (binding: Binding) => boolean,
): Binding[] {
  const own = new Set(keymap.commands.map(({ command }) => command));
  const hasKey = (binding: Binding): boolean => keysOn(binding, PLATFORM).some((key) => overlap(key.presses, presses));
  return allRouters()
    .filter(({ target }) => isPageWide(target))
    .flatMap(({ layers }) => [...layers].flatMap((layer) => layer.keymap.bindings))
    .filter((binding) => binding.command && !own.has(binding.command) && hasKey(binding) && canMeet(binding));
}

/** Copy, cut, paste, undo and redo. A field keeps them, but the rest of the page would lose them. */
function isForEditing(press: Press): boolean {
  const keys = `$mod+c $mod+x $mod+[Shift]+v $mod+[Shift]+z ${PLATFORM === "mac" ? "" : "Control+y Control+Insert Shift+Insert"}`;
  return parseKey(keys.trim(), PLATFORM).some((each) => overlap([each], [press]));
}

function pressesOf({ keys }: UserCommand): Press[][] {
  return keys.map((text) => parseKey(text, PLATFORM));
}

/** A rival that reads the chord better, as `$mod+?` does Control+Shift+/, can only be beaten by its own spelling. */
function bestSpelling({ key, readings }: Recording, rivals: readonly Press[][]): string {
  const own = parseKey(key, PLATFORM);
  const steps = key.split(" ").map((text, step) => {
    const all = readings[step] ?? [];
    const better = all.filter(({ rank }) => rank < rankOf(own[step] as Press, all));
    const taken = better.find((each) =>
      rivals.some((rival) => rival[step] && pressTakes(rival[step], each.key, each.modifiers)),
    );
    return taken ? writePress(taken, PLATFORM) : text;
  });
  return steps.join(" ");
}

function types(press: Press): boolean {
  return !(press.modifiers & COMMANDING) && (press.key === " " || !!characterOf(press));
}

function runsInFields(binding: Binding): boolean {
  if (!canBeActiveGiven(binding, PLATFORM, { inputFocus: true })) return false;
  const selected = [binding.within, binding.scopeWithin].flatMap((selector) =>
    selector ? (attempt(() => [...document.querySelectorAll(selector)]) ?? []) : [],
  );
  const targets = allRouters()
    .filter(({ layers }) => [...layers].some(({ keymap }) => keymap.bindings.includes(binding)))
    .map(({ target }) => target as Element);
  return binding.inControls || [...selected, ...targets].some(isTextField);
}
