// What stands in for a user keymap until its code has come.
import { attempt } from "../dom/attempt.ts";
import { together } from "../dom/listener.ts";
import type { Invocation, Keymap } from "../keymap/keymap.ts";
import { checkArguments, type UserKeymapOptions } from "./options.ts";
import { watchSaves } from "./saves.ts";
import { defaultStorage, readItem } from "./storage.ts";
import type { createUserKeymap, UserKeymap } from "./user-keymap.ts";

/** A user keymap whose code is fetched when it is needed. `bind`, the hooks and the settings all take it. */
export interface LazyUserKeymap<Invocations extends Invocation = Invocation, Names extends string = string>
  extends Keymap<Invocations, Names> {
  /** Fetches the code, once. If that fails it rejects, and the next call tries again. */
  load(): Promise<UserKeymap<Invocations, Names>>;
}

interface Code {
  createUserKeymap: typeof createUserKeymap;
}

const NO_BINDINGS: Keymap["bindings"] = [];

/** What a store says, without its spaces, when it is new or everything has been reset. */
const NO_CHANGES = ["", '{"version":1,"bindings":[]}'];

/** It is handed the `import()`, because esbuild writes a chunk for each one in a file, even if that is never called. */
export function createStandIn<Invocations extends Invocation, Names extends string>(
  defaults: Keymap<Invocations, Names>,
  options: UserKeymapOptions,
  fetchCode: () => Promise<Code>,
): LazyUserKeymap<Invocations, Names> {
  const checked = checkArguments("lazyUserKeymap", defaults, options);
  const listeners = new Set<() => void>();
  let loaded: UserKeymap<Invocations, Names> | undefined;
  let loading: Promise<UserKeymap<Invocations, Names>> | undefined;
  /** While saved changes are on their way there are no keys: one that the person took away must not run. */
  let awaitsChanges = false;
  /** The changes that it last set out to load. If that failed, only others make it try again by itself. */
  let known = "";
  let stopFollowing: (() => void) | undefined;

  function savedChanges(): string {
    try {
      const text = globalThis.window ? (readItem(checked.storage ?? defaultStorage(), checked.storageKey) ?? "") : "";
      return NO_CHANGES.includes(text.replace(/\s/g, "")) ? "" : text;
    } catch {
      // The user keymap reports a forbidden storage when it loads.
      return "";
    }
  }

  function loadIfChanged(): void {
    const changes = loaded ? known : savedChanges();
    if (changes === known) return;
    known = changes;
    awaitsChanges = !!changes;
    // `onIssue` hears of a failure.
    if (changes) load().catch(() => {});
    announce();
  }

  async function fetchKeymap(): Promise<UserKeymap<Invocations, Names>> {
    try {
      const code = await fetchCode();
      return (loaded = code.createUserKeymap(defaults, checked));
    } catch (error) {
      loading = undefined;
      const message = `the code for changed shortcuts did not load, so the defaults apply; no saved change is lost (${error})`;
      attempt(checked.onIssue, { path: "", message });
      throw error;
    } finally {
      awaitsChanges = false;
      follow();
      announce();
    }
  }

  function load(): Promise<UserKeymap<Invocations, Names>> {
    return (loading ??= fetchKeymap());
  }

  /** While anybody is subscribed, it follows the user keymap or, until that is there, the storage and the defaults. */
  function follow(): void {
    stopFollowing?.();
    stopFollowing = undefined;
    if (!listeners.size) return;
    stopFollowing =
      loaded?.subscribe(announce) ?? together([watchSaves(loadIfChanged), defaults.subscribe?.(announce) ?? []].flat());
  }

  function announce(): void {
    for (const listener of [...listeners]) attempt(listener);
  }

  loadIfChanged();
  return {
    compiled: true,
    name: defaults.name,
    removals: defaults.removals,
    get bindings() {
      if (!listeners.size) loadIfChanged();
      return loaded?.bindings ?? (awaitsChanges ? NO_BINDINGS : defaults.bindings);
    },
    subscribe(listener) {
      const subscription = (): void => listener();
      loadIfChanged();
      if (listeners.add(subscription).size === 1) follow();
      return () => {
        if (listeners.delete(subscription) && !listeners.size) follow();
      };
    },
    load,
  };
}
