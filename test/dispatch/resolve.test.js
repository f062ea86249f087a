import { defineKeymap } from "keyfold";
import { expect, test } from "vitest";
import { findMatches, resolve } from "../../src/dispatch/resolve.ts";

/** `"9:g"` is `g` at priority 9. Of those that tie, the first wins. */
function meaningOf(written, typed, delay = 0) {
  const keys = written.map((text) => {
    const [key, priority = 0] = text.split(":").reverse();
    const [binding] = defineKeymap([{ key, command: text }]).bindings;
    return { layer: { options: { priority: Number(priority) } }, binding, key: binding.keys[0] };
  });
  const steps = [...typed].map((key) => ({ readings: [{ key, modifiers: 0, rank: 0 }], delay }));
  const lists = Object.entries(resolve(findMatches(keys, steps))).filter(([, list]) => list.length);
  return Object.fromEntries(lists.map(([name, list]) => [name, list.map(({ binding }) => binding.command)]));
}

test.each([
  [["a"], "b", {}],
  [["a", "(.)"], "a", { run: ["a", "(.)"] }],
  [["a", "1:(.)"], "a", { run: ["1:(.)", "a"] }],
  [["g i", "g s"], "g", { awaited: ["g i", "g s"] }],
  [["g i", "g s", "i"], "gi", { run: ["g i"] }],
  [["g", "g i"], "g", { awaited: ["g i"], heldBack: ["g"] }],
  [["g i", "9:(.)"], "g", { run: ["9:(.)"], awaited: ["g i"] }],
  [["9:g i", "g"], "g", { awaited: ["9:g i"], heldBack: ["g"] }],
])("with %j, %j means %j", (keys, typed, meaning) => {
  expect(meaningOf(keys, typed)).toEqual(meaning);
});

test("a step that comes too late continues nothing", () => {
  expect([meaningOf(["g i"], "gi", 1000), meaningOf(["g i"], "gi", 1001)]).toEqual([{ run: ["g i"] }, {}]);
});
