// @vitest-environment jsdom
import { bind, bindKeys, defineKeymap, KeymapError, listBindings, watchKeystrokes } from "keyfold";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { addElement, press } from "../setup/helpers.js";

let ran;
beforeEach(() => {
  ran = [];
  document.body.replaceChildren();
});

function use(target, name, options, fields) {
  const keymap = defineKeymap([{ key: "a", command: name, stopPropagation: false, ...fields }]);
  const unbind = bind(target, keymap, { commands: ({ command }) => ran.push(command), ...options });
  onTestFinished(unbind);
  return unbind;
}

const pressOn = (target) => press(target, "a") && ran.splice(0);

test("a keymap that is not enabled is as if absent, and keeps its place", () => {
  let isOn = false;
  const enabled = vi.fn(() => isOn);
  use(window, "first");
  use(window, "second", { enabled });
  use(window, "never", { enabled: false });
  press(document.body, "b");
  expect(enabled).not.toHaveBeenCalled();
  expect(pressOn(document.body)).toEqual(["first"]);
  isOn = true;
  expect(pressOn(document.body)).toEqual(["second"]);
  use(window, "third");
  expect(pressOn(document.body)).toEqual(["third"]);
});

test("exclusive shuts out earlier keymaps wherever focus is, but for higher priorities and those inside it", () => {
  const [dialog, outside] = [addElement(), addElement()];
  const inside = addElement("div", dialog);
  let isOn = true;
  use(window, "page");
  use(outside, "outside");
  use(inside, "inside");
  use(document, "urgent", { priority: 1 });
  const unbind = use(dialog, "dialog", { exclusive: true, enabled: () => isOn });
  use(document.body, "later");

  expect(pressOn(inside)).toEqual(["inside", "dialog", "later", "urgent"]);
  expect(pressOn(outside)).toEqual(["later", "urgent"]);
  isOn = false;
  expect(pressOn(outside)).toEqual(["outside", "later", "urgent", "page"]);
  isOn = true;
  unbind();
  expect(pressOn(outside)).toEqual(["outside", "later", "urgent", "page"]);
});

test("a keymap's within and a binding's must both match, and priority comes before nearness", () => {
  document.body.innerHTML = "<main><p></p></main><p></p>";
  const [inMain, outside] = document.querySelectorAll("p");
  const keymap = defineKeymap({ within: "main", bindings: [{ key: "a", command: "both", within: "p" }] });
  onTestFinished(bind(window, keymap, { commands: { both: () => ran.push("both") } }));
  use(window, "far");
  expect([pressOn(inMain), pressOn(outside)]).toEqual([["both"], ["far"]]);
  use(window, "urgent", { priority: 1 });
  expect(pressOn(inMain)).toEqual(["urgent"]);
});

test("a malformed selector is a KeymapError", () => {
  expect(() => use(window, "a", {}, { within: "p[" })).toThrow('[0].within: malformed selector "p["');
  expect(() => bindKeys(window, { a: { within: "" } })).toThrow(KeymapError);
});

test("listings and reports say what stopped a binding", () => {
  const element = addElement();
  element.addEventListener("keydown", (event) => event.preventDefault());
  use(window, "exclusive");
  use(window, "won", { exclusive: true }, { evenIfPrevented: true, meta: { icon: "x" } });
  use(window, "disabled", { enabled: false });
  use(window, "within", {}, { within: "nav" });
  use(window, "prevented");
  let report;
  onTestFinished(watchKeystrokes((heard) => (report = heard)));

  expect(pressOn(element)).toEqual(["won"]);
  expect(report.candidates).toHaveLength(5);
  for (const { command, outcome } of report.candidates) expect(outcome).toBe(command);
  expect(listBindings(element)).toMatchObject([
    { reason: "exclusive" },
    { meta: { icon: "x" } },
    { reason: "disabled" },
    { reason: "within", within: "nav" },
    { status: "active" },
  ]);
});

test("the page is searched for a modal only when a condition asks", () => {
  const search = vi.spyOn(document, "querySelectorAll");
  use(window, "plain", {}, { when: "true || inModal" });
  pressOn(document.body);
  expect(search).not.toHaveBeenCalled();
  use(window, "asks", {}, { when: "!inModal" });
  expect(pressOn(document.body)).toEqual(["asks"]);
  expect(search.mock.calls).toEqual([["dialog[open]"], ["[aria-modal=true]"]]);
});
