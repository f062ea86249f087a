import fc from "fast-check";
import { defineKeymap, findConflicts } from "keyfold";
import { expect, test } from "vitest";
import { warningsFor } from "../../src/check/warnings.ts";
import { evaluate } from "../../src/when/evaluate.ts";
import { parseCondition } from "../../src/when/parse.ts";

const keymapOf = (...bindings) =>
  defineKeymap(bindings.map((binding, index) => ({ key: "a", command: `c${index}`, ...binding })));
const typesOf = (...bindings) => findConflicts(keymapOf(...bindings)).map(({ type }) => type);

test("names the binding that can never run, the winner and the platforms", () => {
  const conflicts = findConflicts(keymapOf({ key: "$mod+s" }), defineKeymap([{ key: "ctrl+S", command: "other" }]));
  expect(conflicts).toMatchObject([
    { type: "shadowed", command: "c0", by: [{ command: "other" }], platforms: ["win", "linux"] },
  ]);
});

test.each([
  [["open", ""], true],
  [["open && focus", "open"], true],
  [["a || b", "b || a"], true],
  [["mode == a", "mode != b"], true],
  [["n > 5", "n > 2"], true],
  [["", "open", "!open"], true],
  [["", "open"], false],
  [["open", "!open"], false],
  [["open", "open && focus"], false],
  [["mode == a", "mode == b"], false],
  [["n > 2", "n > 5"], false],
  [["isMac", "isWindows"], false],
  [["a", () => true], false],
])("of %j, the first is shadowed: %s", (conditions, expected) => {
  expect(typesOf(...conditions.map((when) => ({ when })))).toEqual(expected ? ["shadowed"] : []);
});

test.each([
  [{ key: "g" }, { key: "g i" }, ["delayed"]],
  [{ key: "g", when: "open" }, { key: "g i", when: "!open" }, []],
  [{ key: "g", when: "n < 1" }, { key: "g i", when: "n > 2" }, []],
  [{ key: "g i" }, { key: "g s" }, []],
  [{ key: "1" }, { key: "([0-9])" }, ["shadowed"]],
  [{ key: "([0-9])" }, { key: "1" }, []],
  [{ key: "a" }, { key: "[Shift]+a" }, ["shadowed"]],
  [{ key: "[Shift]+a" }, { key: "a" }, []],
  [{ inControls: true }, {}, []],
  [{}, { command: "-c0" }, []],
])("%j and then %j: %j", (first, second, expected) => {
  expect(typesOf(first, second)).toEqual(expected);
});

test("agrees with a truth table", () => {
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "!a", "!b", "m == x", "m == y", "m != x"),
      fc.tuple(tie("condition"), fc.constantFrom("&&", "||"), tie("condition")).map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const states = [true, false].flatMap((a) => [true, false].flatMap((b) => ["x", "y", "z"].map((m) => ({ a, b, m }))));
  const holds = (when, state) => evaluate(parseCondition(when), (name) => state[name]);
  fc.assert(
    fc.property(condition, fc.array(condition, { minLength: 1, maxLength: 3 }), (first, later) => {
      const active = states.filter((state) => holds(first, state));
      const expected = active.length > 0 && active.every((state) => later.some((when) => holds(when, state)));
      const conflicts = findConflicts(keymapOf(...[first, ...later].map((when) => ({ when }))));
      expect(conflicts.some(({ command }) => command === "c0")).toBe(expected);
    }),
  );
});

const ALL = ["mac", "win", "linux"];

test.each([
  ...["n", "t", "w", "Shift+w", "KeyW"].map((key) => [`$mod+${key}`, "by browsers", ALL]),
  ...["n", "t"].map((key) => [`$mod+Shift+${key}`, "by Chromium", ALL]),
  ["Meta+q", "by browsers", ["mac"]],
  ["Control+q", "by Firefox", ["linux"]],
  ["Control+F4", "by browsers", ["win", "linux"]],
  ...[..."aek"].map((key) => [`Control+${key}`, "edits text", ["mac"]]),
  ...["Tab", "Shift+Tab", "PageUp", "PageDown"].map((key) => [`Control+${key}`, "by browsers", ALL]),
  ["Control+w", "by browsers", ["win", "linux"]],
  ["$mod+k $mod+w", "by browsers", ALL],
  ["$mod+Shift+p", "by Firefox", ALL],
  ...["Shift+[", "Shift+]", "Alt+Left", "Alt+Right"].map((key) => [`Meta+${key}`, "by Chromium", ["mac"]]),
  ["$mod+Alt+e", "AltGr", ["win"]],
  ["Ctrl S", "lone modifier", ALL],
])("warns of %s", (key, message, platforms) => {
  expect(warningsFor(keymapOf({ key }))).toMatchObject([{ message: expect.stringContaining(message), platforms }]);
});

test.each([
  { key: "$mod+s" },
  { key: "Control+Alt+Delete" },
  { key: "Control+k", when: "!inputFocus" },
  { key: "Shift Shift" },
  { key: [], mac: "Control+w" },
  { key: "Control+Alt+e", when: "isMac" },
])("does not warn of %j", (binding) => expect(warningsFor(keymapOf(binding))).toEqual([]));

test("warns of a condition that is never true", () => {
  expect(warningsFor(keymapOf({ when: "open && !open" }))[0].message).toContain("never true");
});

test("a prefix that holds up many bindings is one warning", () => {
  const waiting = Array.from({ length: 78 }, (_, index) => ({ key: "escape", when: `open${index}` }));
  expect(warningsFor(keymapOf({ key: "escape escape" }, ...waiting))).toMatchObject([{ path: "[0]" }]);
});

test.each([
  [{ within: "#a" }, { within: "#b" }, []],
  [{ within: "#a" }, {}, []],
  [{ within: "#a" }, { within: "#a" }, ["shadowed"]],
  [{ evenIfPrevented: true }, {}, []],
  [{}, { evenIfPrevented: true }, ["shadowed"]],
])("%j before %j gives %j", (earlier, later, expected) => expect(typesOf(earlier, later)).toEqual(expected));
