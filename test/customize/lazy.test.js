// @vitest-environment jsdom
// What is fetched, and when, is tested in a browser: see e2e/specs/elements/lazy.spec.js.
import { bind, defineKeymap, keysFor, mergeKeymaps } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { lazyUserKeymap } from "keyfold/customize/lazy";
import { expect, onTestFinished, test, vi } from "vitest";
import { memoryStorage, press, trackListeners } from "../setup/helpers.js";
import { storageWith } from "./open.js";

const defaults = defineKeymap([{ key: "a", command: "archive" }]);
const MOVED = [{ command: "-archive" }, { key: "x", command: "archive" }];
const lazy = (storage, more) => lazyUserKeymap(defaults, { storageKey: "keys", storage, ...more });

/** Returns a function that says which of `a` and `x` run. */
function use(keymap) {
  let ran;
  onTestFinished(bind(window, keymap, { commands: { archive: (_, { key }) => (ran += key) } }));
  return () => {
    ran = "";
    for (const key of "ax") press(document.body, key);
    return ran;
  };
}

test("with changes saved it has no keys until they are there", async () => {
  const keymap = lazy(storageWith(MOVED));
  const working = use(keymap);
  expect(working()).toBe("");
  await vi.waitFor(() => expect(working()).toBe("x"));
});

test("with nothing saved the defaults apply, also while it loads, and then it follows the user keymap", async () => {
  const keymap = lazy(memoryStorage());
  const working = use(keymap);
  const loading = keymap.load();
  expect(working()).toBe("a");
  (await loading).rebind("archive", "x");
  expect([working(), keysFor("archive"), await keymap.load()]).toEqual(["x", ["x"], await loading]);
});

test("a store in which everything was reset counts as nothing saved", () => {
  const storage = storageWith(MOVED);
  createUserKeymap(defaults, { storageKey: "keys", storage }).reset();
  expect(use(lazy(storage))()).toBe("a");
});

test("a first change by another keymap of this tab makes it load", async () => {
  const storage = memoryStorage();
  const working = use(lazy(storage));
  createUserKeymap(defaults, { storageKey: "keys", storage }).rebind("archive", "x");
  expect(working()).toBe("");
  await vi.waitFor(() => expect(working()).toBe("x"));
});

test("it can be merged", async () => {
  const working = use(mergeKeymaps(lazy(storageWith(MOVED))));
  await vi.waitFor(() => expect(working()).toBe("x"));
});

test("it hands its options on", async () => {
  const onIssue = vi.fn();
  const saved = [
    { key: "x", command: "store" },
    { key: "y", command: "gone" },
  ];
  const loaded = await lazy(storageWith(saved), { renamed: { store: "archive" }, onIssue }).load();
  expect([loaded.commands[0].keys, onIssue.mock.calls.length]).toEqual([["a", "x"], 1]);
});

test("under a storage that is forbidden, the defaults apply", () => {
  const getItem = () => {
    throw new Error("forbidden");
  };
  expect(use(lazy({ getItem, setItem() {} }))()).toBe("a");
});

test("on a server it is the defaults", () => {
  vi.stubGlobal("window", undefined);
  expect(lazy(storageWith(MOVED)).bindings).toBe(defaults.bindings);
});

test("it listens only while it is bound, before it has loaded and after", async () => {
  const live = trackListeners([window]);
  const keymap = lazy(memoryStorage());
  const stop = keymap.subscribe(() => {});
  await keymap.load();
  expect(live.map(({ type }) => type).sort()).toEqual(["pageshow", "storage"]);
  stop();
  expect(live).toEqual([]);
});

test.each([
  [() => lazyUserKeymap(defaults, {}), "lazyUserKeymap needs a storageKey"],
  [() => lazyUserKeymap([], { storageKey: "keys" }), "not compiled"],
  [() => lazy(memoryStorage(), { renamed: [] }), '"renamed" maps'],
  [() => lazy({ getItem: async () => null }), "a promise"],
])("a wrong argument is named at once: %#", (create, message) => expect(create).toThrow(message));
