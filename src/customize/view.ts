import { fingerprint } from "../keymap/fingerprint.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import type { Catalogue } from "./actions.ts";
import type { Changes } from "./changes.ts";
import { allowsCharacterKeys, withoutCharacterKeys } from "./character-keys.ts";
import { hasDefaultKeys } from "./edits.ts";
import { isSameKey, layOver } from "./lay-over.ts";

/** A command, with one value of `args`, as a settings screen lists it. */
export interface UserCommand {
  command: string;
  args?: unknown;
  description?: string;
  group?: string;
  /** Its key strings on this platform, those that `characterKeys` has switched off included. */
  keys: string[];
  /** Whether those differ from the app's. */
  changed: boolean;
}

/** All that follows from the app's keymap and a person's changes. */
export interface View {
  bindings: Binding[];
  commands: UserCommand[];
  issues: KeymapIssue[];
}

export function viewOf(catalogue: Catalogue, changes: Changes): View {
  const { bindings, issues } = layOver(catalogue, changes);

  const idOf = ({ command, args }: Pick<Binding, "command" | "args">): string => `${command}\n${fingerprint(args)}`;
  const keysById = new Map<string, Key[]>();
  for (const binding of bindings) {
    const known = keysById.get(idOf(binding)) ?? [];
    keysById.set(idOf(binding), [
      ...known,
      ...binding.keys.filter((key) => !known.some((each) => isSameKey(each, key))),
    ]);
  }

  const commands = [...catalogue.actionsByCommand.values()].flat().map((action) => {
    const { command, args, defaults } = action;
    const keys = keysById.get(idOf(action)) ?? [];
    const first = (field: "description" | "group"): string | undefined => defaults.find((each) => each[field])?.[field];
    const changed = !hasDefaultKeys(action, keys);
    return {
      command,
      args,
      description: first("description"),
      group: first("group"),
      keys: keys.map(({ text }) => text),
      changed,
    };
  });
  return { bindings: allowsCharacterKeys(changes) ? bindings : bindings.map(withoutCharacterKeys), commands, issues };
}
