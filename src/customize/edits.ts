import { compileKeymap } from "../keymap/define.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import { isRecord } from "../keymap/schema.ts";
import { PLATFORM, PLATFORMS } from "../keys/platform.ts";
import { type Action, type Catalogue, findAction, onThisPlatform } from "./actions.ts";
import { type Changes, isRemoval } from "./changes.ts";
import { isSameKey, withKeys } from "./lay-over.ts";
import { isTaken } from "./taking.ts";

type Entry = Record<string, unknown>;

/** Gives the action these keys and no others. */
export function rebound(changes: Changes, catalogue: Catalogue, action: Action, keys: readonly Key[]): Changes {
  const previous = changes.bindings.filter(isRecord).findLast((entry) => actionAddedBy(entry, catalogue) === action);
  const { key, mac, win, linux, command, args, ...ownFields } =
    previous && compiled(previous) ? previous : ({} as Entry);
  if (!Object.keys(ownFields).length && hasDefaultKeys(action, keys)) return restored(changes, catalogue, action);

  const texts = [...new Set(keys.map(({ text }) => text))];
  const addition = {
    key: texts.length > 1 ? texts : texts[0],
    command: action.command,
    args: action.args,
    ...ownFields,
  };
  const others = yieldingTo(withKeys(action, keys), withoutAction(changes, catalogue, action), catalogue);
  return { ...changes, bindings: [...others, removalOf(action, catalogue), ...(texts.length ? [addition] : [])] };
}

/** Gives the action its default keys, even those that the person had given to another. */
export function restored(changes: Changes, catalogue: Catalogue, action: Action): Changes {
  return { ...changes, bindings: yieldingTo(action.defaults, withoutAction(changes, catalogue, action), catalogue) };
}

export function hasDefaultKeys({ defaults }: Action, keys: readonly Key[]): boolean {
  const defaultKeys = defaults.flatMap((binding) => binding.keys);
  const isSubset = (some: readonly Key[], all: readonly Key[]): boolean =>
    some.every((key) => all.some((other) => isSameKey(key, other)));
  return isSubset(keys, defaultKeys) && isSubset(defaultKeys, keys);
}

function removalOf({ command, args }: Action, { actionsByCommand }: Catalogue): Entry {
  // Without `args`, a removal would take the command's other actions too.
  return { command: `-${command}`, args: args ?? (actionsByCommand.get(command)?.length === 1 ? undefined : null) };
}

function actionAddedBy(entry: Entry, catalogue: Catalogue): Action | undefined {
  return isRemoval(entry) ? undefined : findAction(catalogue, entry);
}

function compiled(entry: Entry): Binding | undefined {
  return compileKeymap([entry], () => {}).bindings.map(onThisPlatform)[0];
}

function withoutAction({ bindings }: Changes, catalogue: Catalogue, action: Action): unknown[] {
  const { command } = action;
  return bindings.flatMap((entry): unknown[] => {
    if (!isRecord(entry)) return [entry];
    if (entry.command !== `-${command}`) return actionAddedBy(entry, catalogue) === action ? [] : [entry];
    if (entry.args !== undefined) return findAction(catalogue, { command, args: entry.args }) === action ? [] : [entry];
    const siblings = catalogue.actionsByCommand.get(command)?.filter((each) => each !== action) ?? [];
    return siblings.map((sibling) => ({ ...entry, ...removalOf(sibling, catalogue) }));
  });
}

/** Takes from the other entries each key that the winners leave no chance. It would otherwise come back later. */
function yieldingTo(winners: readonly Binding[], entries: readonly unknown[], catalogue: Catalogue): unknown[] {
  return entries.flatMap((entry): unknown[] => {
    if (!isRecord(entry)) return [entry];
    const action = actionAddedBy(entry, catalogue);
    const binding = action && compiled(entry);
    if (!action || !binding) return [entry];

    const losers = withKeys(action, []).map((loser) => ("when" in entry ? { ...loser, when: binding.when } : loser));
    const left = binding.keys.filter((key) => !losers.every((loser) => isTaken(key, loser, winners)));
    if (left.length === binding.keys.length) return [entry];
    if (!left.length && !PLATFORMS.some((platform) => platform in entry)) return [];
    return [{ ...entry, [PLATFORM in entry ? PLATFORM : "key"]: left.map(({ text }) => text) }];
  });
}
