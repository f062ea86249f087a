import type { Platform } from "../keys/platform.ts";
import { conditionFingerprint, fingerprint } from "./fingerprint.ts";
import type { Binding, Key, Keymap, Removal } from "./keymap.ts";

const ANY = "*";

/** For each command, `when` and `args` that a removal names, the keys that it takes. */
type Removed = Map<string, Set<string>>;

/**
 * Takes from each binding the keys that a later removal names. Walking backwards, collecting what is
 * removed, keeps this linear even when thousands of entries share one command.
 */
export function applyRemovals(entries: readonly (Binding | Removal)[]): Pick<Keymap, "bindings" | "removals"> {
  const bindings: Binding[] = [];
  const removals: Removal[] = [];
  const removed: Removed = new Map();

  for (const entry of [...entries].reverse()) {
    if ("path" in entry) {
      const rest = removals.length ? remainderOf(entry, removed) : entry;
      if (rest) bindings.push(rest);
    } else {
      removals.push(entry);
      const when = entry.when === undefined ? ANY : conditionFingerprint(entry.when);
      const args = entry.args === undefined ? ANY : fingerprint(entry.args);
      const target = `${entry.command}\n${when}\n${args}`;
      const taken = removed.get(target) ?? new Set();
      removed.set(target, taken);
      if (!entry.keys) taken.add(ANY);
      for (const key of entry.keys ?? []) for (const platform of key.platforms) taken.add(keyId(key, platform));
    }
  }
  return { bindings: bindings.reverse(), removals };
}

function remainderOf(binding: Binding, removed: Removed): Binding | undefined {
  const taken = [ANY, conditionFingerprint(binding.when)].flatMap((when) =>
    [ANY, fingerprint(binding.args)].flatMap((args) => removed.get(`${binding.command}\n${when}\n${args}`) ?? []),
  );
  if (!taken.length) return binding;
  const keys = filterKeys(binding.keys, (id) => !taken.some((ids) => ids.has(ANY) || ids.has(id)));
  return keys.length ? { ...binding, keys } : undefined;
}

/** Equal for two spellings of one key on one platform. */
export function keyId(key: Key, platform: Platform): string {
  return platform + JSON.stringify(key.presses);
}

/** Keeps each key on those of its platforms where `keep` says so. */
export function filterKeys(keys: readonly Key[], keep: (id: string, platform: Platform) => boolean): Key[] {
  return keys
    .map((key) => ({ ...key, platforms: key.platforms.filter((platform) => keep(keyId(key, platform), platform)) }))
    .filter((key) => key.platforms.length);
}
