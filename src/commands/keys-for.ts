import { groupBy } from "../keymap/group-by.ts";
import { type Binding, keysOn } from "../keymap/keymap.ts";
import { keyId } from "../keymap/removals.ts";
import { PLATFORM } from "../keys/platform.ts";
import { absences } from "../registry/absence.ts";
import { countOfChanges } from "../registry/changes.ts";
import { handlerOf } from "../registry/handlers.ts";
import type { LayerKey } from "../registry/layer.ts";
import { allRouters } from "../registry/routers.ts";
import { type CommandName, parseName, withArgsOf } from "./name.ts";

type Table = Map<string | undefined, Omit<LayerKey, "key">[]>;

/** Every label on a page asks at once, so they share a table. It is not kept, or it would keep elements alive. */
let shared: { table: Table; changes: number } | undefined;

/**
 * A command's keys now, on this platform, whether or not its `when` holds.
 *
 * @example
 * button.title = `Save (${formatKey(keysFor("save")[0])})`;
 */
export function keysFor(name: CommandName): string[] {
  const { command, args } = parseName(name);
  // A menu that is open, and exclusive, still shows the keys of what it offers.
  const absenceOf = absences(() => true);
  const present = (bindingsByCommand().get(command) ?? []).filter(
    ({ layer }) => !absenceOf(layer) && handlerOf(layer.options.commands, command),
  );
  return distinctKeys(withArgsOf(present, args).map(({ binding }) => binding));
}

export function distinctKeys(bindings: readonly Binding[]): string[] {
  const keys = [...new Set(bindings)].flatMap((binding) => keysOn(binding, PLATFORM));
  return [...groupBy(keys, (key) => keyId(key, PLATFORM)).values()].map(([{ text }]) => text);
}

function bindingsByCommand(): Table {
  const changes = countOfChanges();
  if (shared?.changes === changes) return shared.table;
  const layers = allRouters().flatMap((router) => [...router.layers]);
  const bindings = layers.flatMap((layer) => layer.keymap.bindings.map((binding) => ({ layer, binding })));
  if (!shared) queueMicrotask(() => (shared = undefined));
  shared = { table: groupBy(bindings, ({ binding }) => binding.command), changes };
  return shared.table;
}
