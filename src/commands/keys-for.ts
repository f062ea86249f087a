import { inMicrotask } from "../dom/later.ts";
import { fingerprint } from "../keymap/fingerprint.ts";
import { groupBy } from "../keymap/group-by.ts";
import { assertCompiled, type Binding, byOrderGiven, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import type { KnownName } from "../keymap/register.ts";
import { keyId } from "../keymap/removals.ts";
import { PLATFORM } from "../keys/platform.ts";
import { isEnabled } from "../registry/absence.ts";
import { countOfChanges } from "../registry/changes.ts";
import { handlerOf } from "../registry/handlers.ts";
import type { Layer } from "../registry/layer.ts";
import { allRouters } from "../registry/routers.ts";
import { type CommandName, parseName, withArgsOf } from "./name.ts";
import { indexTakers, isTakenIn } from "./taken.ts";

interface Bound {
  layer: Layer;
  binding: Binding;
}

/** One command's bindings, by their `args` and then by their keys. A list has the same one in every row. */
type Alike = Map<string, Bound[][]>;

interface Table {
  changes: number;
  bindingsOf(command: string): Alike;
  goesToAnother: ReturnType<typeof indexTakers>;
}

/** Every label on a page asks at once, so they share a table. It is not kept, or it would keep elements alive. */
let shared: Table | undefined;

export interface KeymapOption {
  /** Reads the keys from this keymap, whether or not anything has bound it. */
  keymap?: Keymap;
}

/**
 * A command's keys in a keymap, though nothing may have bound it yet.
 *
 * @example
 * keysFor("save", { keymap });
 */
export function keysFor<Name extends KnownName>(name: CommandName<Name>, options: KeymapOption | undefined): string[];
// The short form is an overload, and the last, so that `names.map(keysFor)` compiles.
/**
 * A command's keys now, on this platform, whether or not its `when` holds. A key that another command has taken is left out.
 *
 * @example
 * button.title = `Save (${formatKey(keysFor("save")[0])})`;
 */
export function keysFor<Name extends KnownName>(name: CommandName<Name>): string[];
export function keysFor(name: CommandName, options?: KeymapOption): string[] {
  const { command, args } = parseName(name);
  const keymap = options?.keymap;
  return distinctTexts(keymap ? keysIn(keymap, command, args) : boundKeys(command, args));
}

function keysIn(keymap: Keymap, command: string, args: unknown): Key[] {
  assertCompiled(keymap);
  const own = keymap.bindings.filter((binding) => binding.command === command).map((binding) => ({ binding }));
  return withArgsOf(own, args).flatMap(({ binding }) =>
    keysOn(binding, PLATFORM).filter((key) => !isTakenIn(keymap, { binding, key })),
  );
}

function boundKeys(command: string, args: unknown): Key[] {
  const { bindingsOf, goesToAnother } = currentTable();
  const byArgs = bindingsOf(command);
  const groups = (args === undefined && soleOne(byArgs.values())) || byArgs.get(fingerprint(args));
  return (groups ?? []).flatMap((alike) => {
    const isFree = (each: Bound, index: number): boolean =>
      isPresent(each) && !goesToAnother({ ...each, key: keysOn(each.binding, PLATFORM)[index] as Key }, isPresent);
    return keysOn((alike[0] as Bound).binding, PLATFORM).filter((_, index) =>
      alike.some((each) => isFree(each, index)),
    );
  });
}

/** Those of a binding's keys that no other command has taken. */
export function freeKeysOf({ layer, binding }: Bound): Key[] {
  return keysOn(binding, PLATFORM).filter((key) => !currentTable().goesToAnother({ layer, binding, key }, isPresent));
}

/** `exclusive` does not count: a menu that is open still shows the keys of what it offers. */
function isPresent({ layer, binding }: Bound): boolean {
  const command = binding.command || binding.release;
  return isEnabled(layer.options) && (!command || !!handlerOf(layer.options.commands, command));
}

/** `args` may be left out when all that are present have the same. */
function soleOne(byArgs: Iterable<Bound[][]>): Bound[][] | undefined {
  let found: Bound[][] | undefined;
  for (const groups of byArgs) {
    if (!groups.some((alike) => alike.some(isPresent))) continue;
    if (found) return undefined;
    found = groups;
  }
  return found;
}

export function distinctTexts(keys: readonly Key[]): string[] {
  return [...groupBy([...keys].sort(byOrderGiven), (key) => keyId(key, PLATFORM)).values()].map(([{ text }]) => text);
}

function currentTable(): Table {
  const changes = countOfChanges();
  if (!shared) inMicrotask(() => (shared = undefined));
  if (shared?.changes !== changes) shared = createTable(changes);
  return shared;
}

function createTable(changes: number): Table {
  const layers = allRouters().flatMap((router) => [...router.layers]);
  const bound = layers.flatMap((layer) => layer.keymap.bindings.map((binding) => ({ layer, binding })));
  const byCommand = groupBy(bound, ({ binding }) => binding.command);
  const known = new Map<string, Alike>();

  function sort(command: string): Alike {
    const byArgs = groupBy(byCommand.get(command) ?? [], ({ binding }) => fingerprint(binding.args));
    // Of a thousand rows one may be enabled, and each label would otherwise search for it.
    const isOff = ({ layer }: Bound): number => +(layer.options.enabled === false);
    const byKeys = (all: Bound[]): Bound[][] =>
      [...groupBy(all, ({ binding }) => JSON.stringify(binding.keys)).values()].map((alike) =>
        alike.sort((a, b) => isOff(a) - isOff(b)),
      );
    return new Map([...byArgs].map(([print, all]) => [print, byKeys(all)]));
  }

  function bindingsOf(command: string): Alike {
    if (!known.has(command)) known.set(command, sort(command));
    return known.get(command) as Alike;
  }
  return { changes, bindingsOf, goesToAnother: indexTakers() };
}
