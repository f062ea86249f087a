import { defineKeymap } from "keyfold";
import { expect, test } from "vitest";
import { issuesOf } from "../setup/helpers.js";

const problems = (definition) =>
  issuesOf(() => defineKeymap(definition)).map(({ path, message }) => `${path}: ${message}`);

test("one error lists every problem, with its path and the offending text", () => {
  const definition = {
    version: 2,
    nmae: "x",
    when: "a &&",
    timeout: -1,
    defaults: { repeat: "no", when: "x", preventDefault: "(" },
    bindings: [
      { key: ["a", "entr", "hyper+x"], comand: "a", wen: "b", repeat: 1 },
      { mac: "([)", stopPropagation: "a = b", args: () => {} },
      { command: "save" },
      "Enter",
      { command: "-" },
    ],
  };
  expect(problems(definition)).toEqual([
    "version: version 2 is newer than this keyfold, which reads version 1",
    'nmae: unknown field "nmae"',
    "timeout: expected milliseconds, from 1 to 2147483647, got -1",
    'when: expected a name at the end in condition "a &&"',
    'defaults.repeat: expected true or false, got "no"',
    'defaults.when: unknown field "when"',
    'defaults.preventDefault: expected a name at the end in condition "("',
    'bindings[0].comand: unknown field "comand"',
    'bindings[0].wen: unknown field "wen"',
    "bindings[0].repeat: expected true or false, got 1",
    'bindings[0].key[1]: unknown key "entr" in "entr"',
    'bindings[0].key[2]: unknown modifier "hyper" in "hyper+x"',
    "bindings[1].args: expected a JSON value, nested at most 256 deep, got a value of type function",
    expect.stringMatching(/^bindings\[1\]\.mac: Invalid regular expression.* in "\(\[\)"$/),
    'bindings[1].stopPropagation: expected "&&" or "||" at "= b" in condition "a = b"',
    'bindings[2]: missing field "key"',
    'bindings[3]: expected an object, got "Enter"',
    'bindings[4].command: expected a name after "-"',
  ]);
});

test.each([
  [null, ": expected an array of bindings, got null"],
  ["[]", ': expected an array of bindings, got "[]"'],
  [{}, "bindings: expected an array of bindings, got undefined"],
  [JSON.parse('[{ "key": "a", "__proto__": 1 }]'), '[0].__proto__: unknown field "__proto__"'],
])("%j is refused", (definition, problem) => {
  expect(problems(definition)).toEqual([problem]);
});

test("circular args are refused, without a stack overflow", () => {
  const args = {};
  args.left = args.right = args;
  expect(problems([{ key: "a", args }])).toEqual([expect.stringContaining("[0].args: expected a JSON value")]);
});

test("the error's message holds every issue", () => {
  expect(() => defineKeymap([{ key: "entr" }, { key: "a", when: "(" }])).toThrow(/\[0\]\.key.*\n.*\[1\]\.when/);
});
