import { fingerprint } from "../keymap/fingerprint.ts";
import type { Binding, Keymap } from "../keymap/keymap.ts";
import { KeymapError } from "../keymap/keymap-error.ts";
import { quote } from "../keymap/problems.ts";
import { filterKeys } from "../keymap/removals.ts";
import { PLATFORM } from "../keys/platform.ts";

/** What a person gives keys to: one command with one value of `args`. */
export interface Action {
  command: string;
  args?: unknown;
  /** The app's bindings for it. */
  defaults: Binding[];
}

/** The app's keymap, as it is on this platform. */
export interface Catalogue {
  bindings: Binding[];
  actionsByCommand: Map<string, Action[]>;
}

export function onThisPlatform(binding: Binding): Binding {
  return { ...binding, keys: filterKeys(binding.keys, (_, platform) => platform === PLATFORM) };
}

export function catalogueOf(keymap: Keymap): Catalogue {
  const bindings = keymap.bindings.map(onThisPlatform);
  const actionsByCommand = new Map<string, Action[]>();
  for (const binding of bindings) {
    const { command, args } = binding;
    if (!command) continue;
    const actions = actionsByCommand.get(command) ?? [];
    actionsByCommand.set(command, actions);
    const action = actions.find((each) => isSameAction(each, binding));
    if (action) action.defaults.push(binding);
    else actions.push({ command, args, defaults: [binding] });
  }
  return { bindings, actionsByCommand };
}

interface Named {
  command?: string;
  args?: unknown;
}

export function isSameAction(a: Named, b: Named): boolean {
  return a.command === b.command && fingerprint(a.args) === fingerprint(b.args);
}

/** The `args` may be left out when the command has only one action. */
export function findAction({ actionsByCommand }: Catalogue, wanted: Named): Action | undefined {
  const actions = actionsByCommand.get(wanted.command ?? "") ?? [];
  if (wanted.args === undefined && actions.length === 1) return actions[0];
  return actions.find((action) => isSameAction(action, wanted));
}

export function whyNoAction({ actionsByCommand }: Catalogue, { command = "" }: Named): string {
  const known = actionsByCommand.get(command)?.map(({ args }) => fingerprint(args));
  if (!known) return `the app has no command ${quote(`${command}`)}`;
  return `the app's command ${quote(command)} needs one of these args: ${known.join(", ")}`;
}

export function requireAction(catalogue: Catalogue, wanted: Named): Action {
  const action = findAction(catalogue, wanted);
  if (!action) throw new KeymapError([{ path: "", message: whyNoAction(catalogue, wanted) }]);
  return action;
}
