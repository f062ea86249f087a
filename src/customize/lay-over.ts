import { compileFile } from "../keymap/file/compile.ts";
import { stepsOf } from "../keymap/file/position.ts";
import type { Binding, Key, Removal } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { mixedRemover } from "../keymap/loose-removals.ts";
import { DEFAULTS_FIELDS } from "../keymap/schema.ts";
import { byFirstPress } from "../keys/overlap.ts";
import { isPointerKey, needsPointerImport } from "../keys/pointer.ts";
import { type Action, type Catalogue, findAction, idOfKey, onThisPlatform, whyNoAction, withKeys } from "./actions.ts";
import { type Changes, isPairedRemoval } from "./changes.ts";
import { indexLocks, isLocked, whyKeyLocked, whyLocked } from "./locks.ts";
import { inOrderGiven } from "./order.ts";
import { contests, indexShadows, withoutTakenKeys } from "./taking.ts";

/** What a change takes from the app's binding, unless it says otherwise. */
const INHERITED = [
  "when",
  "within",
  "release",
  "description",
  "group",
  "meta",
  ...Object.keys(DEFAULTS_FIELDS),
] as (keyof Binding)[];

type Refuse = (path: string, message: string) => void;

/** One entry that gives keys. */
interface Addition {
  change: Binding;
  /** The entry under each condition that the app gives its command. */
  bindings: Binding[];
  /** The app's bindings for the command, unless the entry has fields of its own. */
  homes: readonly Binding[];
}

interface Result {
  /** One that has lost its keys stays in the list. */
  bindings: Binding[];
  /** Why changes cannot apply. Each cause is told once. */
  issues: KeymapIssue[];
  /** The indexes of the entries that they are about. */
  refused: number[];
}

/** The app's bindings with a person's changes. */
export function layOver(catalogue: Catalogue, changes: Changes): Result {
  const issues = new Map<string, KeymapIssue>();
  const refused: number[] = [];
  function refuse(path: string, message: string): void {
    issues.set(message, { path, message });
    if (path) refused.push(stepsOf(path)[1] as number);
  }
  const own = compileFile(withNarrowRemovals(changes, catalogue), () => {});
  const keysLeft = afterRemovals(catalogue, own.removals, refuse);
  const additions = own.bindings.flatMap(
    (change) => toAddition(withUsableKeys(onThisPlatform(change), catalogue, refuse), changes, catalogue, refuse) ?? [],
  );
  const withKeysLeft = (binding: Binding): Binding => ({
    ...binding,
    keys: binding.keys.filter((key) => keysLeft.get(binding)?.has(idOfKey(key))),
  });
  const kept = catalogue.bindings.map(withKeysLeft);
  const added = place(additions, keysLeft, catalogue, refuse);

  const bindings = withoutTakenKeys(catalogue.bindings.map(withKeysLeft), added).map((binding, index) => {
    const keysTaken = catalogue.bindings[index]?.keys.filter((key) => !binding.keys.includes(key));
    return keysTaken?.length ? { ...binding, keysTaken } : binding;
  });
  const given = additions.flatMap((addition) => addition.bindings.slice(0, 1));
  return { bindings: inOrderGiven(bindings, kept, given), issues: [...issues.values()], refused };
}

/** A rebinding is about one action, even if the app has since given its command others. */
function withNarrowRemovals(changes: Changes, catalogue: Catalogue): Changes {
  const bindings = changes.bindings.map((entry, index, all) => {
    if (!isPairedRemoval(entry, all[index + 1])) return entry;
    return { ...entry, args: findAction(catalogue, all[index + 1] as object)?.args ?? null };
  });
  return { ...changes, bindings };
}

/** The ids of the keys that each default still has. */
function afterRemovals(catalogue: Catalogue, removals: readonly Removal[], refuse: Refuse): Map<Binding, Set<string>> {
  const remover = mixedRemover();
  for (const removal of removals) remover.add(removal);

  function keysLeft(binding: Binding): readonly Key[] {
    const keys = remover.keysLeft(binding) ?? binding.keys;
    if (!isLocked(binding)) return keys;
    const isRefused = keys.length < binding.keys.length && findAction(catalogue, binding)?.defaults.every(isLocked);
    if (isRefused) refuse("", whyLocked(binding));
    return binding.keys;
  }
  return new Map(catalogue.bindings.map((binding) => [binding, new Set(keysLeft(binding).map(idOfKey))]));
}

/** A button that was saved where the app had `keyfold/pointer`. The entry stays in the store, and its other keys work. */
function withUsableKeys(change: Binding, { hasPointer }: Catalogue, refuse: Refuse): Binding {
  const unusable = hasPointer ? [] : change.keys.filter(isPointerKey);
  for (const { text } of unusable) refuse(change.path, needsPointerImport(text));
  return { ...change, onBind: undefined, keys: change.keys.filter((key) => !unusable.includes(key)) };
}

function toAddition(change: Binding, changes: Changes, catalogue: Catalogue, refuse: Refuse): Addition | undefined {
  if (!change.command) return { change, bindings: [{ ...change, customizable: undefined }], homes: [] };
  const action = findAction(catalogue, change);
  if (action && !action.defaults.every(isLocked)) return additionTo(action, change, changes);
  refuse(change.path, action ? whyLocked(action) : whyNoAction(catalogue, change));
  return undefined;
}

function additionTo(action: Action, change: Binding, changes: Changes): Addition {
  const written = changes.bindings[stepsOf(change.path)[1] as number] as object;
  const fields = [...INHERITED.filter((field) => field in written), ...(changes.timeout ? (["timeout"] as const) : [])];
  const overrides = Object.fromEntries(fields.map((field) => [field, change[field]]));
  const bindings = withKeys(action, change.keys).map((binding) => ({ ...binding, ...overrides }));
  return { change, bindings, homes: fields.length ? [] : action.defaults };
}

/**
 * Decides where each added key goes, and returns what goes after the defaults. A default key that the person has
 * kept goes back into `keysLeft`, so that it wins no more than before, unless it has to beat an earlier change.
 */
function place(
  additions: readonly Addition[],
  keysLeft: Map<Binding, Set<string>>,
  catalogue: Catalogue,
  refuse: Refuse,
): Binding[][] {
  const findLock = indexLocks(catalogue.bindings);
  const isShadowed = indexShadows(catalogue.bindings);
  const addedKeys = additions.flatMap(({ change, bindings }, turn) =>
    change.keys.map((key) => ({ key, bindings, turn })),
  );
  const addedNear = byFirstPress(addedKeys, ({ key }) => key.presses);

  function isContested(key: Key, home: Binding, turn: number): boolean {
    return addedNear(key.presses).some(
      (other) => other.turn < turn && other.bindings.some((rival) => contests(rival, key, home)),
    );
  }

  return additions.map(({ change, bindings, homes }, turn) => {
    const moved: Binding[] = [];
    const newKeys: Key[] = [];
    for (const key of change.keys) {
      const id = idOfKey(key);
      const ownHomes = homes.filter((home) => home.keys.some((each) => idOfKey(each) === id));
      const liveHomes = ownHomes.filter((home) => !isShadowed(home, key));
      const lock = findLock(key, bindings);
      if (lock && !ownHomes.length) refuse(change.path, whyKeyLocked(key, lock));
      else if (!lock && !liveHomes.length) newKeys.push(key);
      else {
        for (const home of lock ? ownHomes : liveHomes) {
          const moves = !lock && !isLocked(home) && isContested(key, home, turn);
          keysLeft.get(home)?.[moves ? "delete" : "add"](id);
          if (moves) moved.push({ ...home, keys: [key] });
        }
      }
    }
    return [...moved, ...(newKeys.length ? bindings.map((binding) => ({ ...binding, keys: newKeys })) : [])];
  });
}
