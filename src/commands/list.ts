import type { Match } from "../dispatch/resolve.ts";
import { actionId } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import type { Binding } from "../keymap/keymap.ts";
import type { ListedInvocation } from "../keymap/register.ts";
import { distinctTexts, freeKeysOf } from "./keys-for.ts";
import { reachableFrom } from "./reachable.ts";
import { isOffered } from "./run.ts";

/** One command, with one value of `args`. `runCommand` and `keysFor` take it as it is. */
export type ListedCommand = ListedInvocation & CommandDetails;

interface CommandDetails {
  description?: string;
  group?: string;
  meta?: unknown;
  /** Its key strings on this platform. There may be none. */
  keys: string[];
  /** Whether `runCommand` would try it now. */
  enabled: boolean;
}

/**
 * The commands of the keymaps around an element, or else around the focus, those without a key included.
 *
 * @example
 * const offered = listCommands(focusBeforePalette).filter(({ enabled }) => enabled);
 */
export function listCommands(from?: Element | null): ListedCommand[] {
  if (!globalThis.document) return [];
  const offered = reachableFrom(from, hasName).byTarget.flat().filter(isOffered);
  return [...groupBy(offered, ({ binding }) => actionId(binding)).values()].map(toListed);
}

/** `bindKeys` names a command after its key, which explains nothing. */
function hasName({ command, description, keys }: Binding): unknown {
  return command && (description || keys.every(({ text }) => text !== command));
}

function toListed(matches: [Match, ...Match[]]): ListedCommand {
  const bindings = matches.map(({ binding }) => binding);
  const first = <Field extends keyof Binding>(field: Field): Binding[Field] | undefined =>
    bindings.find((binding) => binding[field] !== undefined)?.[field];
  return {
    command: first("command") as string,
    args: first("args"),
    description: first("description"),
    group: first("group"),
    meta: first("meta"),
    keys: distinctTexts(matches.flatMap(freeKeysOf)),
    enabled: matches.some(({ outcome }) => !outcome),
  };
}
