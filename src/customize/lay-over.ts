import { compileKeymap } from "../keymap/define.ts";
import { stepsOf } from "../keymap/file/position.ts";
import { conditionFingerprint } from "../keymap/fingerprint.ts";
import type { Binding, Key } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { applyRemovals, keyId } from "../keymap/removals.ts";
import { DEFAULTS_FIELDS } from "../keymap/schema.ts";
import { PLATFORM } from "../keys/platform.ts";
import { type Action, type Catalogue, findAction, onThisPlatform, whyNoAction } from "./actions.ts";
import type { Changes } from "./changes.ts";
import { isTaken } from "./taking.ts";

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

export function isSameKey(a: Key, b: Key): boolean {
  return keyId(a, PLATFORM) === keyId(b, PLATFORM);
}

/**
 * The app's bindings with a person's changes. A binding that has lost its keys stays in the list, and
 * `issues` names the changes that fit none of the app's commands.
 */
export function layOver(catalogue: Catalogue, changes: Changes): { bindings: Binding[]; issues: KeymapIssue[] } {
  const own = compileKeymap(changes, () => {});
  const issues: KeymapIssue[] = [];
  /** The default keys that the person has kept. They stay in place, so that they win no more than before. */
  const kept = new Map<Binding, Key[]>();
  const additions: Binding[][] = [];

  for (const change of own.bindings.map(onThisPlatform)) {
    const action = findAction(catalogue, change);
    if (!change.command) additions.push([change]);
    else if (!action) issues.push({ path: change.path, message: whyNoAction(catalogue, change) });
    else {
      const written = changes.bindings[stepsOf(change.path)[1] as number] as object;
      const fields = [
        ...INHERITED.filter((field) => field in written),
        ...(changes.timeout ? (["timeout"] as const) : []),
      ];
      const overrides = Object.fromEntries(fields.map((field) => [field, change[field]]));
      const keys = change.keys.filter((key) => {
        const homes = fields.length ? [] : homesOf(key, action, catalogue);
        for (const home of homes) kept.set(home, [...(kept.get(home) ?? []), key]);
        return !homes.length;
      });
      if (keys.length) additions.push(withKeys(action, keys).map((binding) => ({ ...binding, ...overrides })));
    }
  }

  let bindings: Binding[] = catalogue.bindings.map((binding) => {
    const removals = own.removals.filter(({ command }) => command === binding.command);
    const left = [...(applyRemovals([binding, ...removals]).bindings[0]?.keys ?? []), ...(kept.get(binding) ?? [])];
    return { ...binding, keys: binding.keys.filter((key) => left.some((other) => isSameKey(key, other))) };
  });
  for (const winners of additions) {
    const losers = bindings.map((loser) => ({
      ...loser,
      keys: loser.keys.filter((key) => !isTaken(key, loser, winners)),
    }));
    bindings = [...losers, ...winners];
  }
  return { bindings, issues };
}

/** The action's default bindings that have this key, and can run by it. */
function homesOf(key: Key, { defaults }: Action, { bindings }: Catalogue): Binding[] {
  return defaults.filter(
    (home) =>
      home.keys.some((each) => isSameKey(each, key)) && !isTaken(key, home, bindings.slice(bindings.indexOf(home) + 1)),
  );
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
    keys,
  }));
}
