// @vitest-environment jsdom
import { bind, bindKeys, defineKeymap, PASS, watchKeystrokes } from "keyfold";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { observers } from "../../src/dispatch/observers.ts";
import { addElement, press } from "../setup/helpers.js";

let reports;
let controller;
const use = (target, bindings, options) =>
  bind(target, defineKeymap(bindings), { commands: () => {}, signal: controller.signal, ...options });
const outcomes = (report = reports.at(-1)) =>
  Object.fromEntries(report.candidates.map(({ command, outcome }) => [command, outcome]));

beforeEach(() => {
  vi.useFakeTimers();
  reports = [];
  controller = new AbortController();
  watchKeystrokes((report) => reports.push(report), { signal: controller.signal });
});

afterEach(() => {
  controller.abort();
  expect([observers.size, vi.getTimerCount()]).toEqual([0, 0]);
});

test("one report says who won, why each other lost, and the policy", () => {
  const input = addElement("input");
  const names = ["shadowed", "won", "passed", "unhandled", "condition"];
  use(
    input,
    names.map((command) => ({ key: "?", command, when: command === "condition" ? "open" : "", preventDefault: false })),
    {
      commands: { shadowed() {}, won() {}, passed: () => PASS, condition() {} },
      partial: true,
    },
  );
  use(window, [
    { key: "?", command: "control" },
    { key: "?", command: "stopped", inControls: true },
  ]);
  press(input, "?", { code: "Slash", shiftKey: true });

  expect(reports).toHaveLength(1);
  expect(outcomes()).toEqual(Object.fromEntries([...names, "control", "stopped"].map((name) => [name, name])));
  expect(reports[0]).toMatchObject({
    readings: ["Shift+?", "Shift+Slash", "?", "Shift+/"],
    winner: { command: "won", target: input },
    policy: { preventDefault: false, stopPropagation: true },
  });
});

test("a key is reported when nothing is bound, and when it belongs to an input method", () => {
  press(document.body, "a");
  press(document.body, "a", { isComposing: true });
  expect(reports).toMatchObject([{ readings: ["a"], candidates: [] }, { readings: [] }]);
});

test.each([
  ["preventDefault", "prevented"],
  ["stopPropagation", "stopped"],
])("other code's %s is named", (method, outcome) => {
  const element = addElement();
  element.addEventListener("keydown", (event) => event[method]());
  use(window, [{ key: "a", command: "a" }]);
  press(element, "a");
  vi.runAllTimers();
  expect(reports.map(outcomes)).toEqual([{ a: outcome }]);
});

test("a report can be logged as JSON", () => {
  use(window, [{ key: "a", command: "first" }]);
  press(document.body, "a");
  expect(JSON.parse(JSON.stringify(reports[0])).winner).toEqual({
    key: "a",
    command: "first",
    outcome: "won",
    reason: "it ran",
  });
});

test("a repeat that runs nothing has no winner", () => {
  bindKeys(window, { a: { run() {}, repeat: false } }, { signal: controller.signal });
  press(document.body, "a", { repeat: true });
  expect([outcomes(), reports[0].winner]).toEqual([{ a: "repeat" }, undefined]);
});

test("a waiting sequence lists what can follow, and its end is reported", () => {
  use(window, [
    { key: "g", command: "g" },
    { key: "g i", command: "inbox" },
    { key: "g s", command: "starred" },
  ]);
  press(document.body, "g");
  expect(reports[0].waiting).toMatchObject({ pressed: "g", next: [{ key: "i", command: "inbox" }, { key: "s" }] });
  expect(outcomes()).toEqual({ g: "waiting", inbox: "waiting", starred: "waiting" });
  vi.runAllTimers();
  expect(reports[1]).toMatchObject({ waitEnded: true, waiting: undefined, winner: { command: "g" } });
  expect(outcomes().inbox).toBe("abandoned");
});

test("a wrong key gives one report, without the wait", () => {
  use(window, [{ key: "g i", command: "inbox" }]);
  for (const key of "gxgi") press(document.body, key);
  expect(reports.map(({ waiting, winner }) => waiting?.pressed ?? winner?.command)).toEqual([
    "g",
    undefined,
    "g",
    "inbox",
  ]);
});
