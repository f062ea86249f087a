// @vitest-environment jsdom
import { bindKeys } from "keyfold";
import { createRef } from "react";
import { createSignal } from "solid-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { computed, ref } from "vue";
import { press } from "../setup/helpers.js";

function warningsOf(when, context) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(bindKeys(window, { j: { run() {}, when } }, { context }));
  press(document.body, "j");
  press(document.body, "j");
  return warn.mock.calls.flat();
}

test.each([
  ["open", createSignal(false)[0], "open: open()"],
  ["dirty", ref(false), "dirty: dirty.value"],
  ["empty", computed(() => false), "empty: empty.value"],
  ["editing", createRef(), "editing: editing.current"],
])("a condition that reads %s gets one warning, which says what to write", (name, value, advice) => {
  const warnings = warningsOf(name, { [name]: value });
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toContain(advice);
});

test("the advice for a dotted name is valid code", () => {
  const [warning] = warningsOf("menu.shown", { menu: { shown: () => false } });
  expect(warning).toContain('"menu.shown": menu.shown()');
});

test.each([
  ["the value inside a ref", "box.current", { box: createRef() }],
  ["a plain object", "selection", { selection: { value: 1 } }],
  ["a function that no condition reads", "ready", { ready: true, save() {} }],
  ["a function in a function's condition", ({ isOpen }) => isOpen(), { isOpen: () => true }],
  ["a method of the event", "event.getModifierState", {}],
])("%s gets none", (_, when, context) => {
  expect(warningsOf(when, context)).toEqual([]);
});
