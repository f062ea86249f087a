// @vitest-environment jsdom
import { bindKeys } from "keyfold";
import { decodeKeyboardEvent, on, targetChecked, targetValue } from "keyfold/events";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { addElement, press } from "../setup/helpers.js";

function fire(element, type) {
  const event = new Event(type, { bubbles: true, cancelable: true });
  element.dispatchEvent(event);
  return event;
}

test("what does not parse is ignored, and gets no policy", () => {
  const input = addElement("input");
  const values = [];
  on(input, "input", v.pipe(targetValue, v.transform(Number), v.maxValue(10)), (value) => values.push(value), {
    preventDefault: true,
  });
  const prevented = ["0", "11", "x", "7"].map(
    (value) => fire(Object.assign(input, { value }), "input").defaultPrevented,
  );
  expect([values, prevented]).toEqual([
    [0, 7],
    [true, false, false, true],
  ]);
});

test("a function declines by returning undefined or throwing; false and null are values", () => {
  const input = addElement("input");
  const values = [];
  for (const decoder of [() => undefined, () => JSON.parse("{"), targetChecked, () => null]) {
    on(input, "change", decoder, (value) => values.push(value));
  }
  expect(fire(input, "change").defaultPrevented).toBe(false);
  expect(values).toEqual([false, null]);
});

test("a schema that throws is ignored", () => {
  const [input, handler, reportError] = [addElement("input"), vi.fn(), vi.fn()];
  vi.stubGlobal("reportError", reportError);
  on(input, "input", v.pipe(targetValue, v.transform(JSON.parse)), handler, { preventDefault: true });
  expect(fire(Object.assign(input, { value: "{" }), "input").defaultPrevented).toBe(false);
  expect([handler.mock.calls, reportError.mock.calls]).toEqual([[], []]);
});

test("a policy is judged before the handler runs", () => {
  const element = addElement();
  let open = true;
  on(
    element,
    "x",
    () => 1,
    () => (open = false),
    { preventDefault: (value, event) => open && value === 1 && event.type === "x" },
  );
  expect([fire(element, "x").defaultPrevented, fire(element, "x").defaultPrevented]).toEqual([true, false]);
});

test("shares one listener with keymaps, until the last of them goes", () => {
  const element = addElement();
  const [added, removed] = [vi.spyOn(element, "addEventListener"), vi.spyOn(element, "removeEventListener")];
  const ran = [];
  const controller = new AbortController();
  const unbind = bindKeys(element, { a: () => ran.push("keymap") });
  on(element, "keydown", decodeKeyboardEvent, ({ key }) => ran.push(key), {
    preventDefault: true,
    signal: controller.signal,
  });
  press(element, "a");
  unbind();
  expect([ran, added.mock.calls.length, removed.mock.calls.length]).toEqual([["keymap", "a"], 1, 0]);
  controller.abort();
  expect(removed).toHaveBeenCalledOnce();
});

test("bad arguments are named", () => {
  expect(() => on(null, "click", targetValue, () => {})).toThrow("the target is null");
  expect(() => on(window, "click", {}, () => {})).toThrow("Standard Schema");
  expect(() => on(window, "click", () => {})).toThrow("handler");
});

test.each([
  [
    { key: "", keyCode: 0, which: 0, charCode: 97 },
    { key: undefined, keyCode: 97 },
  ],
  [
    { key: "a", which: 65, charCode: 97, ctrlKey: true },
    { key: "a", keyCode: 65, ctrlKey: true },
  ],
  [{}, { key: undefined, code: "", keyCode: 0, altKey: false, repeat: false }],
])("decodeKeyboardEvent(%j)", (event, expected) => expect(decodeKeyboardEvent(event)).toMatchObject(expected));
