import { compileFile } from "../keymap/file/compile.ts";
import { isRecord } from "../keymap/is-record.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { PLATFORM, PLATFORMS } from "../keys/platform.ts";
import {
  type Action,
  type Catalogue,
  defaultKeysOf,
  findAction,
  hasDefaultKeys,
  idOfWrittenKey,
  onThisPlatform,
  withKeys,
} from "./actions.ts";
import { type Changes, isPairedRemoval, isRemoval } from "./changes.ts";
import { isLocked } from "./locks.ts";
import { contests, isLostTo } from "./taking.ts";

type Entry = Record<string, unknown>;

/** Gives the action these keys and no others. What its entries say besides, and of other platforms, stays. */
export function rebound(changes: Changes, catalogue: Catalogue, action: Action, keys: readonly Key[]): Changes {
  const previous = changes.bindings
    .filter(isRecord)
    .filter((entry) => actionAddedBy(entry, catalogue) === action && compiled(entry));
  const { key: sharedKey, command, args, ...lastFields } = previous.at(-1) ?? {};
  const platformFields = previous.flatMap((entry) =>
    PLATFORMS.filter((name) => name in entry).map((name) => [name, entry[name]]),
  );
  const ownFields: Entry = { ...Object.fromEntries(platformFields), ...lastFields };
  const saysMore = Object.keys(ownFields).some((field) => field !== PLATFORM || sharedKey !== undefined);
  if (!saysMore && hasDefaultKeys(action, keys)) return restored(changes, catalogue, action);

  const entry = withEntryKeys({ key: sharedKey, command: action.command, args: action.args, ...ownFields }, keys);
  const additions = keys.length || saysMore ? [entry] : [];
  const isOnlyAction = catalogue.actionsByCommand.get(action.command)?.length === 1;
  const removal =
    additions.length && isOnlyAction ? { command: `-${action.command}`, args: action.args } : removalOf(action);
  const others = yieldingTo(withKeys(action, keys), withoutAction(changes, catalogue, action), catalogue);
  return { ...changes, bindings: withoutNeedless([...others, removal, ...additions], catalogue) };
}

/** Gives the action its default keys, even those that the person had given to another. */
export function restored(changes: Changes, catalogue: Catalogue, action: Action): Changes {
  const { command, args, defaults } = action;
  const winners = defaults.filter((binding) => !isLocked(binding));
  const others = yieldingTo(winners, withoutAction(changes, catalogue, action), catalogue);
  // A person gave `a` to "archive", which has a `when`, and now resets "add", whose default is `a`. Both keep the key if
  // "archive" can still run by it at times. "add" then gets an entry too, a claim, since the later entry goes first.
  const contested = contestedKeys(action, others, catalogue);
  const claim = contested.length ? [withEntryKeys({ key: [], command, args }, contested)] : [];
  return { ...changes, bindings: withoutNeedless([...others, ...claim], catalogue) };
}

/** Without `args`, a removal would take the command's other actions too, those of later releases among them. */
function removalOf({ command, args = null }: Action): Entry {
  return { command: `-${command}`, args };
}

function actionAddedBy(entry: Entry, catalogue: Catalogue): Action | undefined {
  return isRemoval(entry) ? undefined : findAction(catalogue, entry);
}

function compiled(entry: Entry): Binding | undefined {
  return compileFile([entry], () => {}).bindings.map(onThisPlatform)[0];
}

/** The bindings that an entry comes to. None if it is a removal, has a problem or names no command of the app. */
function bindingsOf(entry: unknown, catalogue: Catalogue): Binding[] {
  const action = isRecord(entry) && actionAddedBy(entry, catalogue);
  const own = action && compiled(entry);
  if (!own) return [];
  const overrides = { ...("when" in entry && { when: own.when }), ...("within" in entry && { within: own.within }) };
  return withKeys(action, own.keys).map((binding) => ({ ...binding, ...overrides }));
}

function withEntryKeys(entry: Entry, keys: readonly Key[]): Entry {
  const texts = [...new Set(keys.map(({ text }) => text))];
  return { ...entry, [PLATFORM in entry ? PLATFORM : "key"]: texts.length === 1 ? texts[0] : texts };
}

function withoutAction({ bindings }: Changes, catalogue: Catalogue, action: Action): unknown[] {
  const { command } = action;
  return bindings.flatMap((entry, index): unknown[] => {
    if (!isRecord(entry)) return [entry];
    if (entry.command !== `-${command}`) return actionAddedBy(entry, catalogue) === action ? [] : [entry];
    if (entry.args !== undefined || isPairedRemoval(entry, bindings[index + 1])) {
      return findAction(catalogue, { command, args: entry.args }) === action ? [] : [entry];
    }
    const siblings = catalogue.actionsByCommand.get(command)?.filter((each) => each !== action) ?? [];
    return siblings.map((sibling) => ({ ...(entry as Entry), ...removalOf(sibling) }));
  });
}

/** When "save" is given F2, F2 leaves the entry of "rename". Otherwise it would come back there once "save" is reset. */
function yieldingTo(winners: readonly Binding[], entries: readonly unknown[], catalogue: Catalogue): unknown[] {
  return entries.flatMap((entry, index): unknown[] => {
    const losers = bindingsOf(entry, catalogue);
    const keys = losers[0]?.keys ?? [];
    const left = keys.filter((key) => !losers.every((loser) => isLostTo(key, loser, winners)));
    if (!isRecord(entry) || left.length === keys.length) return [entry];
    const isNeeded =
      left.length || PLATFORMS.some((name) => name in entry) || isPairedRemoval(entries[index - 1], entry);
    return isNeeded ? [withEntryKeys(entry, left)] : [];
  });
}

/** Those of the action's default keys that one of these entries wants too. */
function contestedKeys({ defaults }: Action, entries: readonly unknown[], catalogue: Catalogue): Key[] {
  const rivals = entries.flatMap((entry) => bindingsOf(entry, catalogue));
  return defaults
    .filter((home) => !isLocked(home))
    .flatMap((home) => home.keys.filter((key) => rivals.some((rival) => contests(rival, key, home))));
}

/** Drops each claim that nobody contests any more. Otherwise a person would keep that key after the app changes its default. */
function withoutNeedless(entries: readonly unknown[], catalogue: Catalogue): unknown[] {
  const removed = entries.filter(isRecord).filter(isRemoval);
  return entries.filter((entry, index) => {
    if (!isRecord(entry)) return true;
    const { key, command, args, ...more } = entry;
    const action = actionAddedBy(entry, catalogue);
    if (!action || Object.keys(more).length || removed.some((removal) => mayRemove(removal, action, catalogue)))
      return true;
    const defaultIds = defaultKeysOf(action).map(idOfWrittenKey);
    const isClaim = compiled(entry)?.keys.every((each) => defaultIds.includes(idOfWrittenKey(each)));
    return !isClaim || contestedKeys(action, entries.slice(0, index), catalogue).length > 0;
  });
}

function mayRemove({ command, args }: Entry, action: Action, catalogue: Catalogue): boolean {
  if (command !== `-${action.command}`) return false;
  return args === undefined || findAction(catalogue, { command: action.command, args }) === action;
}
