import type { Platform } from "../keys/platform.ts";
import { conditionFingerprint, fingerprint } from "./fingerprint.ts";
import type { Binding, Key, Keymap, Removal } from "./keymap.ts";

export const ANY = "*";

/** Collects removals, and tells which of a binding's keys they leave. */
export interface Remover {
  add(removal: Removal): void;
  /** Undefined if none of them is about this binding. */
  keysLeft(binding: Binding): Key[] | undefined;
}

/**
 * Takes from each binding the keys that a later removal names. Walking backwards, collecting what is
 * removed, keeps this linear even when thousands of entries share one command.
 */
export function applyRemovals(
  entries: readonly (Binding | Removal)[],
  remover: Remover = exactRemover(),
): Pick<Keymap, "bindings" | "removals"> {
  const bindings: Binding[] = [];
  const removals: Removal[] = [];
  for (const entry of [...entries].reverse()) {
    if ("path" in entry) {
      const keys = removals.length ? remover.keysLeft(entry) : undefined;
      if (!keys) bindings.push(entry);
      else if (keys.length) bindings.push({ ...entry, keys });
    } else {
      removals.push(entry);
      remover.add(entry);
    }
  }
  return { bindings: bindings.reverse(), removals };
}

/** Its removals take the bindings that have the very key, `when` and `args` that they name. */
export function exactRemover(): Remover {
  /** For each command, `when` and `args`, the keys that go. */
  const removed = new Map<string, Set<string>>();
  return {
    add({ command, when, args, keys }) {
      const target = `${command}\n${when === undefined ? ANY : conditionFingerprint(when)}\n${args === undefined ? ANY : fingerprint(args)}`;
      const taken = removed.get(target) ?? new Set();
      removed.set(target, taken);
      if (!keys) taken.add(ANY);
      for (const key of keys ?? []) for (const platform of key.platforms) taken.add(keyId(key, platform));
    },
    keysLeft(binding) {
      const taken = [ANY, conditionFingerprint(binding.when)].flatMap((when) =>
        [ANY, fingerprint(binding.args)].flatMap((args) => removed.get(`${binding.command}\n${when}\n${args}`) ?? []),
      );
      if (!taken.length) return undefined;
      return filterKeys(
        binding.keys,
        (key, platform) => !taken.some((ids) => ids.has(ANY) || ids.has(keyId(key, platform))),
      );
    },
  };
}

/** Equal for two spellings of one key on one platform. */
export function keyId({ presses }: Pick<Key, "presses">, platform: Platform): string {
  return platform + JSON.stringify(presses);
}

/** Keeps each key on those of its platforms where `keep` says so. */
export function filterKeys(keys: readonly Key[], keep: (key: Key, platform: Platform) => boolean): Key[] {
  return keys
    .map((key) => ({ ...key, platforms: key.platforms.filter((platform) => keep(key, platform)) }))
    .filter((key) => key.platforms.length);
}
