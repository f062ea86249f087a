import { actionId, conditionFingerprint, fingerprint } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { Binding, Key, Keymap } from "../keymap/keymap.ts";
import { KeymapError } from "../keymap/keymap-error.ts";
import { quote } from "../keymap/problems.ts";
import { filterKeys, keyId } from "../keymap/removals.ts";
import { PLATFORM, type Platform } from "../keys/platform.ts";
import { pointerSupport } from "../keys/pointer.ts";

/** What a person gives keys to: one command with one value of `args`. */
export interface Action {
  command: string;
  args?: unknown;
  /** The app's bindings for it. */
  defaults: Binding[];
}

/** The app's keymap, as it is on this platform. */
export interface Catalogue {
  platform: Platform;
  /** Whether the app had imported `keyfold/pointer`. */
  hasPointer: boolean;
  bindings: Binding[];
  actionsById: Map<string, Action>;
  actionsByCommand: Map<string, Action[]>;
}

interface Named {
  command?: string;
  args?: unknown;
}

const MAX_ARGS_SHOWN = 10;

export function onThisPlatform(binding: Binding): Binding {
  return { ...binding, keys: filterKeys(binding.keys, (_, platform) => platform === PLATFORM) };
}

/** Equal for two spellings of one key. */
export function idOfWrittenKey(key: Key): string {
  return keyId(key, PLATFORM);
}

export function catalogueOf(keymap: Keymap): Catalogue {
  const bindings = keymap.bindings.map(onThisPlatform);
  const actionsById = new Map<string, Action>();
  for (const [id, defaults] of groupBy(bindings, actionId)) {
    const [{ command, args }] = defaults;
    if (command) actionsById.set(id, { command, args, defaults });
  }
  return {
    platform: PLATFORM,
    hasPointer: !!pointerSupport(),
    bindings,
    actionsById,
    actionsByCommand: groupBy(actionsById.values(), ({ command }) => command),
  };
}

/** A test may change the platform, and the import of the pointer may come late. */
export function isOutdated({ platform, hasPointer }: Catalogue): boolean {
  return platform !== PLATFORM || hasPointer !== !!pointerSupport();
}

/** The `args` may be left out when the command has only one action. */
export function findAction({ actionsById, actionsByCommand }: Catalogue, wanted: Named): Action | undefined {
  const actions = actionsByCommand.get(wanted.command ?? "");
  if (wanted.args === undefined && actions?.length === 1) return actions[0];
  return actions && actionsById.get(actionId(wanted));
}

export function whyNoAction({ actionsByCommand }: Catalogue, { command = "" }: Named): string {
  const actions = actionsByCommand.get(command);
  if (!actions) return `the app has no command ${quote(`${command}`)}`;
  const shown = actions.slice(0, MAX_ARGS_SHOWN).map(({ args }) => fingerprint(args));
  const more = actions.length > shown.length ? ` and ${actions.length - shown.length} more` : "";
  return `the app's command ${quote(command)} needs one of these args: ${shown.join(", ")}${more}`;
}

export function requireAction(catalogue: Catalogue, wanted: Named): Action {
  const action = findAction(catalogue, wanted);
  if (!action) throw new KeymapError([{ path: "", message: whyNoAction(catalogue, wanted) }]);
  return action;
}

export function defaultKeysOf({ defaults }: Action): Key[] {
  return defaults.flatMap(({ keys }) => keys);
}

/** The same keys, in the same order. */
export function hasDefaultKeys(action: Action, keys: readonly Key[]): boolean {
  const idOf = (all: readonly Key[]): string => [...new Set(all.map(idOfWrittenKey))].join();
  return idOf(keys) === idOf(defaultKeysOf(action));
}

/** The action on other keys: one binding for each condition that the app gives it. */
export function withKeys({ defaults }: Action, keys: readonly Key[]): Binding[] {
  const idOf = ({ scope, when, inControls, evenIfPrevented = false, scopeWithin = "", within = "" }: Binding): string =>
    `${[scope, when, inControls, evenIfPrevented, scopeWithin, within].map(conditionFingerprint)}`;
  const [{ description, group }] = defaults as [Binding];
  return [...new Map(defaults.map((binding) => [idOf(binding), binding])).values()].map((binding) => ({
    ...binding,
    description: binding.description ?? description,
    group: binding.group ?? group,
    customizable: undefined,
    keys,
  }));
}
