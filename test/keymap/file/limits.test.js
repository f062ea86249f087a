import fc from "fast-check";
import { defineKeymap, parseKeymap } from "keyfold";
import { afterEach, expect, test } from "vitest";
import { issuesOf } from "../../setup/helpers.js";

const prototypeBefore = Object.getOwnPropertyDescriptors(Object.prototype);
afterEach(() => expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(prototypeBefore));

const file = (binding) => JSON.stringify([{ key: "a", ...binding }]);
const nested = (depth) => `[{"key":"a","args":${"[".repeat(depth)}${"]".repeat(depth)}}]`;
const list = (length) => JSON.stringify(Array(length).fill({ key: "a" }));

test.each([
  ["size", () => " ".repeat(16 * 2 ** 20), () => " ".repeat(16 * 2 ** 20 + 1), "larger than 16 MiB"],
  ["bindings", () => list(100_000), () => list(100_001), "more than 100000 bindings"],
  ["JSON nesting", () => nested(256), () => nested(257), "256 deep"],
  ["JSON nesting, far past", () => nested(256), () => "[".repeat(1e6), "256 deep"],
  ["negations", () => file({ when: `${"!".repeat(256)}a` }), () => file({ when: `${"!".repeat(1e6)}a` }), "256 deep"],
  [
    "brackets",
    () => file({ when: `${"(".repeat(256)}a${")".repeat(256)}` }),
    () => file({ when: "(".repeat(1e6) }),
    "256 deep",
  ],
  ["presses", () => file({ key: "a ".repeat(64) }), () => file({ key: "a ".repeat(65) }), "more than 64 presses"],
])("the limit on %s", (_, within, past, message) => {
  expect(issuesOf(() => parseKeymap(within()))).toEqual([]);
  expect(issuesOf(() => parseKeymap(past()))[0].message).toContain(message);
});

// Quadratic work on any of these would take hours.
test.each([
  ["operands", () => file({ when: `a${" || a".repeat(5e5)}` }), 0],
  ["modifiers", () => file({ key: `${"ctrl+".repeat(5e5)}a` }), 0],
  ["spaces", () => file({ key: `a${" ".repeat(2e6)}b` }), 0],
  ["open patterns", () => file({ key: "(a ".repeat(5e5) }), 1],
  ["a long name", () => file({ key: "x".repeat(2e6) }), 1],
  ["dashes", () => file({ key: "ab-".repeat(5e5) }), 1],
  ["angle brackets", () => file({ when: "a<".repeat(5e5) }), 1],
  ["an open regular expression", () => file({ when: `a =~ /${"[".repeat(1e6)}` }), 1],
  ["unknown fields", () => file(Object.fromEntries(Array.from({ length: 5e4 }, (_, index) => [`f${index}`, 1]))), 5e4],
  [
    "removals",
    () =>
      JSON.stringify(Array.from({ length: 5e4 }, (_, i) => ({ key: "a", command: i % 2 ? "-c" : "c", when: `n${i}` }))),
    0,
  ],
])("a huge number of %s is dealt with", (_, source, count) => {
  expect(issuesOf(() => parseKeymap(source()))).toHaveLength(count);
});

const soup = (pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 2 })))
    .map((parts) => parts.join(""));
const names = ["__proto__", "constructor", "prototype", "toString"];
const keys = soup([...names, "ctrl", "$mod", "Shift", "Enter", "KeyW", ..."+ ()[]-a\\"]);
const conditions = soup([...names, "&&", "||", "==", "=~", " in ", " not ", "true", ..."!()<>/'. a["]);
const texts = soup([
  ...names.map((name) => `"${name}":`),
  '"key":',
  '"args":',
  '"bindings":',
  '"defaults":',
  '"a"',
  "//",
  "/*",
  "null",
  ...'{}[],"\n1',
]);
const field = fc.constantFrom(
  ...names,
  "key",
  "mac",
  "command",
  "when",
  "args",
  "repeat",
  "bindings",
  "defaults",
  "version",
);
const objects = fc.dictionary(field, fc.oneof(fc.jsonValue(), keys));

test.each([
  ["key", keys, (key) => defineKeymap([{ key }])],
  ["key in a file", keys, (key) => parseKeymap(file({ key }))],
  ["condition", conditions, (when) => parseKeymap(file({ when }))],
  ["text", texts, parseKeymap],
  ["bytes", fc.uint8Array(), parseKeymap],
  ["JSON", fc.oneof(objects, fc.array(objects)), (value) => parseKeymap(JSON.stringify(value))],
])("any %s gives a keymap or a KeymapError", (_, inputs, parse) => {
  fc.assert(
    fc.property(inputs, (input) => {
      let keymap;
      const issues = issuesOf(() => (keymap = parse(input)));
      expect(keymap?.compiled ?? issues.length > 0).toBe(true);
    }),
  );
});

test("`__proto__` in args is an ordinary field", () => {
  const { args } = parseKeymap('[{ "key": "a", "args": { "__proto__": { "x": 1 } } }]').bindings[0];
  expect([Object.keys(args), args.x]).toEqual([["__proto__"], undefined]);
});
