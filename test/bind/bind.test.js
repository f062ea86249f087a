// @vitest-environment jsdom
import { bind, bindKeys, defineKeymap, PASS, withArgs } from "keyfold";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { addElement, issuesOf, keyfoldOn, press } from "../setup/helpers.js";

const keymap = defineKeymap([
  { key: "a", command: "move", args: { by: "1" } },
  { key: "b", command: "toString", release: "stop" },
]);

describe("bad input", () => {
  test("a null target and an uncompiled keymap say so", () => {
    expect(() => bind(null, keymap, { commands() {} })).toThrow("the target is null");
    expect(() => bindKeys(undefined, {})).toThrow("the target is undefined");
    expect(() => bind(window, [{ key: "a" }], { commands() {} })).toThrow(/not compiled.*defineKeymap/);
  });

  test("bindKeys lists every problem and binds nothing", () => {
    const element = addElement();
    const issues = issuesOf(() => bindKeys(element, { a() {}, entr() {}, b: { run() {}, wen: "x" }, c: undefined }));
    expect(issues.map(({ path, message }) => `${path}: ${message}`)).toEqual([
      'entr.key: unknown key "entr" in "entr"',
      'b: unknown field "wen"',
      'c: expected a function for "run", got null',
    ]);
    expect(press(element, "a").defaultPrevented).toBe(false);
  });

  test("missing handlers get one warning, unless partial, and their bindings are as if absent", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const element = addElement();
    bind(element, keymap, { commands: {}, partial: true });
    bind(element, keymap, { commands: { move() {} } });
    expect(warn.mock.calls).toEqual([["keyfold: no handler for toString, stop"]]);
    expect(press(element, "b").defaultPrevented).toBe(false);
  });
});

describe("withArgs", () => {
  test("checks once, at bind, and hands over the parsed value", () => {
    const toNumber = vi.fn(Number);
    const move = vi.fn();
    const element = addElement();
    const schema = v.object({ by: v.pipe(v.string(), v.transform(toNumber)) });
    bind(element, keymap, { commands: { move: withArgs(schema, move) }, partial: true });
    expect(toNumber).toHaveBeenCalledTimes(1);
    press(element, "a");
    press(element, "a");
    expect(toNumber).toHaveBeenCalledTimes(1);
    expect(move.mock.calls.map(([args]) => args)).toEqual([{ by: 1 }, { by: 1 }]);
  });

  test("lists every binding whose args do not fit, and binds nothing", () => {
    const element = addElement();
    const commands = {
      move: withArgs(v.object({ by: v.number() }), () => {}),
      toString: withArgs(v.string(), () => {}),
    };
    const issues = issuesOf(() => bind(element, keymap, { commands, partial: true }));
    expect(issues.map(({ path }) => path)).toEqual(["[0].args.by", "[1].args"]);
    expect(press(element, "a").defaultPrevented).toBe(false);
  });
});

test("a signal unbinds, and one that has aborted binds nothing", () => {
  const element = addElement();
  const controller = new AbortController();
  const a = vi.fn();
  bindKeys(element, { a }, { signal: controller.signal });
  press(element, "a");
  controller.abort();
  bindKeys(element, { a }, { signal: controller.signal });
  press(element, "a");
  expect(a).toHaveBeenCalledTimes(1);
});

test("a binding that matches twice is asked once", () => {
  const element = addElement();
  const commands = vi.fn(() => PASS);
  bind(element, defineKeymap([{ key: ["[Shift]+?", "Shift+Slash"], command: "help" }]), { commands });
  press(element, "?", { code: "Slash", shiftKey: true });
  expect(commands).toHaveBeenCalledTimes(1);
});

test("the best reading beats priority", () => {
  const element = addElement();
  const ran = [];
  bindKeys(element, { ф: () => ran.push("typed") });
  bindKeys(element, { a: () => ran.push("stands for") }, { priority: 9 });
  press(element, "ф", { code: "KeyA" });
  expect(ran).toEqual(["typed"]);
});

test("a miss asks for neither the context nor the path, and reads five properties", async () => {
  // A fresh copy, in which no position has been bound.
  const { bindKeys } = await keyfoldOn("Linux");
  const element = addElement();
  const context = vi.fn();
  bindKeys(element, { "Control+x": { run() {}, when: "a" } }, { context });
  const event = new KeyboardEvent("keydown", { key: "x", code: "KeyX" });
  press(element, "x", { code: "KeyX" });
  const read = [];
  for (const name in event) {
    const value = event[name];
    if (name !== "isTrusted") Object.defineProperty(event, name, { get: () => read.push(name) && value });
  }
  element.dispatchEvent(event);
  expect(read.sort()).toEqual(["altKey", "ctrlKey", "key", "metaKey", "shiftKey"]);
  expect(context).not.toHaveBeenCalled();
});

test("conditions see the event, the target and the platform, unless the context has the name", () => {
  const input = addElement("input");
  input.value = "abc";
  const run = vi.fn();
  const when = "target.value == abc && !event.repeat && isLinux && !isWindows && isMac && inputFocus";
  bindKeys(input, { a: { run, when } }, { context: { isMac: true } });
  press(input, "a");
  press(input, "a", { repeat: true });
  expect(run).toHaveBeenCalledTimes(1);
});

test("a condition that throws is reported, and counts as false", () => {
  vi.stubGlobal("reportError", vi.fn());
  const element = addElement();
  const fallback = vi.fn();
  bindKeys(element, { a: fallback });
  bindKeys(element, { a: { run() {}, when: (context) => context.missing.field } });
  press(element, "a");
  expect(fallback).toHaveBeenCalledTimes(1);
  expect(reportError).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError));
});

test("an event object can be dispatched again", () => {
  const element = addElement();
  const a = vi.fn();
  bindKeys(element, { a: { run: a, preventDefault: false } });
  element.dispatchEvent(press(element, "a"));
  expect(a).toHaveBeenCalledTimes(2);
});

describe("what a handler changes counts from the next keystroke, on outer elements too", () => {
  function nested(change) {
    const outer = addElement();
    const inner = addElement("div", outer);
    bindKeys(inner, { a: { run: () => change(outer), stopPropagation: false } });
    return { outer, inner, run: vi.fn() };
  }

  test("binding", () => {
    const { inner, run } = nested((outer) => bindKeys(outer, { a: run }));
    press(inner, "a");
    expect(run).toHaveBeenCalledTimes(0);
    press(inner, "a");
    expect(run).toHaveBeenCalledTimes(1);
  });

  test("unbinding", async () => {
    const { outer, inner, run } = nested(() => unbind());
    const unbind = bindKeys(outer, { a: run });
    const removed = vi.spyOn(outer, "removeEventListener");
    press(inner, "a");
    press(inner, "a");
    expect(run).toHaveBeenCalledTimes(1);
    await vi.waitFor(() => expect(removed).toHaveBeenCalledTimes(1));
  });

  test("state", () => {
    const context = { open: true };
    const { outer, inner, run } = nested(() => Object.assign(context, { open: false }));
    bindKeys(outer, { a: { run, when: "!open" } }, { context });
    press(inner, "a");
    expect(run).toHaveBeenCalledTimes(0);
    press(inner, "a");
    expect(run).toHaveBeenCalledTimes(1);
  });
});
