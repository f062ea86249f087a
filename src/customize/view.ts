import { actionId } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import { type Binding, byOrderGiven } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { type Action, type Catalogue, hasDefaultKeys, idOfWrittenKey } from "./actions.ts";
import type { Changes } from "./changes.ts";
import { allowsCharacterKeys, withoutCharacterKeys } from "./character-keys.ts";
import { layOver } from "./lay-over.ts";
import { isLocked } from "./locks.ts";

/** A command, with one value of `args`, as a settings screen lists it. */
export interface UserCommand {
  command: string;
  args?: unknown;
  description?: string;
  group?: string;
  meta?: unknown;
  /** Its key strings on this platform, those that `characterKeys` has switched off included. */
  keys: string[];
  /** Whether those differ from the app's. */
  changed: boolean;
  /** Present if the app has locked all its keys. */
  customizable?: false;
}

/** All that follows from the app's keymap and a person's changes. */
export interface View {
  bindings: Binding[];
  commands: UserCommand[];
  issues: KeymapIssue[];
}

export function viewOf(catalogue: Catalogue, changes: Changes): View {
  const { bindings, issues } = layOver(catalogue, changes);
  const byAction = groupBy(bindings, actionId);
  const actions = [...catalogue.actionsByCommand.values()].flat();
  return {
    bindings: allowsCharacterKeys(changes) ? bindings : bindings.map(withoutCharacterKeys),
    commands: actions.map((action) => toUserCommand(action, byAction.get(actionId(action)) ?? [])),
    issues,
  };
}

function toUserCommand(action: Action, bindings: readonly Binding[]): UserCommand {
  const { command, args, defaults } = action;
  const all = bindings.flatMap((binding) => binding.keys).sort(byOrderGiven);
  const keys = [...groupBy(all, idOfWrittenKey).values()].map(([first]) => first);
  const meta = defaults.find((each) => each.meta !== undefined)?.meta;
  return {
    command,
    args,
    description: defaults.find((each) => each.description)?.description,
    group: defaults.find((each) => each.group)?.group,
    ...(meta !== undefined && { meta }),
    keys: keys.map(({ text }) => text),
    changed: !hasDefaultKeys(action, keys),
    ...(defaults.every(isLocked) && { customizable: false }),
  };
}
