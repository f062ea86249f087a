// From the app's bindings and a person's saved entries to the bindings that run. With the default F2 for "save", and
// the entries `{ command: "-save" }` and `{ key: "F4", command: "save" }`:
//
// 1. The removals leave each default some of its keys: "save" has none.
// 2. Each other entry becomes an addition, with the conditions of the app's binding: F4 for "save".
// 3. `placeKeys` puts each added key after the defaults, or back in its own default.
// 4. A default loses each key that an addition always gets first, such as the F4 of "open".
import { compileFile } from "../keymap/file/compile.ts";
import { segmentsOf } from "../keymap/file/position.ts";
import type { Binding, Key, Removal } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { mixedRemover } from "../keymap/loose-removals.ts";
import { DEFAULTS_FIELDS } from "../keymap/schema.ts";
import { isPointerKey, needsPointerImport } from "../keys/pointer.ts";
import {
  type Action,
  type Catalogue,
  findAction,
  idOfWrittenKey,
  onThisPlatform,
  whyNoAction,
  withKeys,
} from "./actions.ts";
import { type Changes, isPairedRemoval } from "./changes.ts";
import { isLocked, whyLocked } from "./locks.ts";
import { inOrderGiven } from "./order.ts";
import { type Addition, placeKeys, type Refuse } from "./placing.ts";
import { withoutTakenKeys } from "./taking.ts";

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
    if (path) refused.push(segmentsOf(path)[1] as number);
  }
  const own = compileFile(withNarrowRemovals(changes, catalogue), () => {});
  const keysLeft = afterRemovals(catalogue, own.removals, refuse);
  const additions = own.bindings.flatMap(
    (change) => toAddition(withUsableKeys(onThisPlatform(change), catalogue, refuse), changes, catalogue, refuse) ?? [],
  );
  const withKeysLeft = (binding: Binding): Binding => ({
    ...binding,
    keys: binding.keys.filter((key) => keysLeft.get(binding)?.has(idOfWrittenKey(key))),
  });
  // The order is that of the keys before `placeKeys` gives some back.
  const kept = catalogue.bindings.map(withKeysLeft);
  const added = placeKeys(additions, keysLeft, catalogue, refuse);

  const bindings = withoutTakenKeys(catalogue.bindings.map(withKeysLeft), added).map((binding, index) => {
    const keysTaken = catalogue.bindings[index]?.keys.filter((key) => !binding.keys.includes(key));
    return keysTaken?.length ? { ...binding, keysTaken } : binding;
  });
  const given = additions.flatMap((addition) => addition.bindings.slice(0, 1));
  return { bindings: inOrderGiven(bindings, kept, given), issues: [...issues.values()], refused };
}

/** A person changed "move" when it had one `args`. If a later release adds another, their removal must not take that too. */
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
  return new Map(catalogue.bindings.map((binding) => [binding, new Set(keysLeft(binding).map(idOfWrittenKey))]));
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
  const written = changes.bindings[segmentsOf(change.path)[1] as number] as object;
  const fields = [...INHERITED.filter((field) => field in written), ...(changes.timeout ? (["timeout"] as const) : [])];
  const overrides = Object.fromEntries(fields.map((field) => [field, change[field]]));
  const bindings = withKeys(action, change.keys).map((binding) => ({ ...binding, ...overrides }));
  return { change, bindings, homes: fields.length ? [] : action.defaults };
}
