// @vitest-environment jsdom
// What happens before `keyfold/pointer` is imported, and what the import changes. The tests go in that order.
import { bindKeys } from "keyfold";
import { createKeys } from "keyfold/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { open, storageWith } from "../customize/open.js";
import { compiler } from "../setup/compiler.js";
import { addElement, press, trackListeners } from "../setup/helpers.js";

const SAVED = {
  version: 1,
  bindings: [
    { key: "a", command: "-archive" },
    { key: ["MouseBack", "x"], command: "archive" },
  ],
};

test("binding a button names the import, and the other keys work", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const [element, run] = [addElement(), vi.fn()];
  onTestFinished(bindKeys(element, { MouseBack: run, j: run }));
  press(element, "j");
  expect([warn.mock.calls, run.mock.calls.length]).toEqual([
    [['keyfold: "MouseBack" needs import "keyfold/pointer"']],
    1,
  ]);
});

test("a saved button is reported and kept, and works once the import has come", async () => {
  const { keymap, issues, runs, saved } = open({ storage: storageWith(SAVED) });
  expect([issues, runs("ax")]).toEqual([[expect.stringContaining('needs import "keyfold/pointer"')], "- archive"]);
  keymap.rebind("bold", "F2");
  expect(saved()).toMatchObject({ version: 1, bindings: expect.arrayContaining(SAVED.bindings) });

  await import("keyfold/pointer");
  expect([keymap.issues, keymap.commands[0].keys]).toEqual([[], ["MouseBack", "x"]]);
});

test("with the import and no pointer key, the page has no listener for the pointer", () => {
  const live = trackListeners([window, document]);
  onTestFinished(bindKeys(window, { j() {} }));
  const types = live.map(({ type }) => type);
  expect([types.includes("keydown"), types.filter((type) => /pointer|mouse|wheel|click/.test(type))]).toEqual([
    true,
    [],
  ]);
});

test("the kit presses buttons and the wheel in a simulated page", async () => {
  const log = [];
  const note = (text) => () => void log.push(text);
  onTestFinished(
    bindKeys(window, { "Alt+MouseLeft": { run: note("down"), release: note("up") }, WheelUp: note("wheel") }),
  );
  const keys = createKeys();
  for (const key of ["MouseLeft", "Alt+MouseLeft", "WheelDown", "WheelUp"]) await keys.press(key);
  expect(log).toEqual(["down", "up", "wheel"]);
});

test.each([
  ["", []],
  ['import "keyfold/pointer";', [expect.stringContaining("Property 'key' does not exist")]],
])("a handler's event widens only with the import: %s", (line, errors) => {
  const text = `${line} import { bindKeys } from "keyfold"; bindKeys(window, { j: (event) => event.key });`;
  expect(compiler({ "app.ts": text }).errorsIn("app.ts")).toEqual(errors);
});
