// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { casesByPlatform } from "../fixtures/keystrokes/cases.js";
import { addElement, keyfoldOn, press } from "../setup/helpers.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => expect(vi.getTimerCount()).toBe(0));

async function load(platform) {
  const { bindKeys } = await keyfoldOn(platform);
  const { recordKey } = await import("keyfold/customize");
  function record(...events) {
    const recorded = recordKey();
    for (const event of events) press(document.body, event.key, event);
    vi.runAllTimers();
    return recorded;
  }
  return { bindKeys, recordKey, record };
}

test.each(Object.entries(casesByPlatform))(
  "on %s, what is recorded from an event fires on it",
  async (platform, cases) => {
    const { bindKeys, record } = await load(platform);
    const element = addElement();
    const failed = [];
    for (const { event } of cases.filter(({ fires }) => fires)) {
      const key = await record(event);
      const run = vi.fn();
      const unbind = bindKeys(element, { [key]: run });
      press(element, event.key, event);
      unbind();
      if (run.mock.calls.length !== 1) failed.push({ event, key });
    }
    expect(failed).toEqual([]);
  },
);

test.each([
  [
    "Linux",
    [
      { key: "Control", ctrlKey: true },
      { key: "k", code: "KeyK", ctrlKey: true },
    ],
    "$mod+k",
  ],
  ["MacIntel", [{ key: "k", code: "KeyK", metaKey: true }], "$mod+k"],
  ["MacIntel", [{ key: "k", code: "KeyK", ctrlKey: true }], "Control+k"],
  ["MacIntel", [{ key: "≈", code: "KeyX", keyCode: 88, altKey: true }], "Alt+x"],
  ["Linux", [{ key: "л", code: "KeyK", ctrlKey: true }], "$mod+k"],
  ["Linux", [{ key: "ü", code: "BracketLeft", ctrlKey: true }], "$mod+ü"],
  ["Linux", [{ key: "?", code: "Slash", shiftKey: true }], "?"],
  ["Linux", [{ key: "{", code: "BracketLeft", shiftKey: true, ctrlKey: true }], "$mod+Shift+["],
  ["Linux", [{ key: "Dead", code: "Equal" }], "Equal"],
  ["Linux", [{ key: "g" }, { key: "g", repeat: true }, { key: " " }, { key: "+" }], "g Space Plus"],
])("on %s, %j is recorded as %s", async (platform, events, expected) => {
  expect(await (await load(platform)).record(...events)).toBe(expected);
});

test("no command runs while it records, and aborting ends it", async () => {
  const { bindKeys, recordKey } = await load("Linux");
  const run = vi.fn();
  const unbind = bindKeys(window, { a: run }, { capture: true });
  const controller = new AbortController();
  const recorded = recordKey({ signal: controller.signal });
  expect(press(document.body, "a").defaultPrevented).toBe(true);
  controller.abort();
  await expect(recorded).rejects.toMatchObject({ name: "AbortError" });
  await expect(recordKey({ signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
  expect(run).not.toHaveBeenCalled();
  press(document.body, "a");
  unbind();
  expect(run).toHaveBeenCalledOnce();
});
