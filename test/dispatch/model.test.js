// @vitest-environment jsdom
import fc from "fast-check";
import { bind, defineKeymap, PASS } from "keyfold";
import { expect, test, vi } from "vitest";
import { addElement, press, trackListeners } from "../setup/helpers.js";
import { act, Model } from "./model.js";

const letter = fc.constantFrom("a", "b", "c");
const condition = fc.constantFrom("flag", "!flag");
const policy = fc.oneof(fc.boolean(), condition);
const depth = fc.constantFrom(0, 1);

const presses = fc.array(letter, { minLength: 1, maxLength: 3, size: "small" });
const harmless = ["nothing", "nothing", "pass", "toggle", "toggle and pass", "throw", "unhandled"];
const meddling = ["bind", "unbind", "dispatch", "dispatch and unbind"];

const fields = {
  when: fc.constantFrom("true", "true", "true", "flag", "!flag", "event.repeat"),
  preventDefault: policy,
  stopPropagation: policy,
  releases: fc.boolean(),
  repeat: fc.boolean(),
};

const binding = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({
      ...fields,
      keys: fc.uniqueArray(presses, { minLength: 1, maxLength: 2, selector: String }),
      does: fc.constantFrom(...harmless, ...meddling),
    }),
  },
  // The key that handlers dispatch.
  { weight: 1, arbitrary: fc.record({ ...fields, keys: fc.constant([["z"]]), does: fc.constantFrom(...harmless) }) },
);

const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant("bind"),
      depth,
      priority: fc.constantFrom(0, 0, 1),
      bindings: fc.array(binding, { minLength: 1, maxLength: 4 }),
    }),
  },
  // Two presses of a key with no key up between them are what a lost key up looks like.
  { weight: 10, arbitrary: fc.record({ type: fc.constant("down"), key: letter }) },
  { weight: 5, arbitrary: fc.record({ type: fc.constant("repeat") }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant("up"), key: letter }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant("unbind"), which: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constantFrom("pause", "blur", "toggle") }) },
);

/** The real engine, behind the model's methods. */
function realEngine() {
  const elements = [addElement()];
  elements.unshift(addElement("div", elements[0]));
  const context = { flag: false };
  const unbinds = [];

  function handler(name, does) {
    return () => {
      const passes = act(engine, name, does);
      if (does === "throw") throw new Error(name);
      return passes ? PASS : false;
    };
  }

  const engine = {
    ran: [],
    keymaps: [],
    elements,
    bind(keymap) {
      const { depth, priority, bindings } = keymap;
      const id = engine.keymaps.push(keymap) - 1;
      const commands = {};
      const definition = bindings.map(({ keys, does, releases, ...fields }, index) => {
        const command = `${id}.${index}`;
        if (does !== "unhandled") commands[command] = handler(command, does);
        commands[`${command} up`] = handler(`${command} up`, "nothing");
        const key = keys.map((presses) => presses.join(" "));
        return { ...fields, key, command, release: releases ? `${command} up` : undefined };
      });
      unbinds[id] = bind(elements[depth], defineKeymap(definition), { commands, context, priority, partial: true });
    },
    unbind: (id) => unbinds[id]?.(),
    down: (key) => press(elements[0], key, { code: key }).defaultPrevented,
    repeat: (key) => press(elements[0], key, { code: key, repeat: true }).defaultPrevented,
    up: (key) => void elements[0].dispatchEvent(new KeyboardEvent("keyup", { key, code: key, bubbles: true })),
    pause: () => void vi.advanceTimersByTime(1000),
    blur: () => void window.dispatchEvent(new Event("blur")),
    toggle: () => void Object.assign(context, { flag: !context.flag }),
  };
  return engine;
}

test("random binds, unbinds and keystrokes agree with the model, and leave nothing behind", () => {
  vi.useFakeTimers();
  vi.stubGlobal("reportError", () => {});
  // The model is of a browser, where keyfold tidies up by a timer. In a simulated DOM it does so in a microtask.
  vi.stubGlobal("visualViewport", {});
  let commandsRun = 0;

  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
      // What a failing run leaves behind would spoil the search for a shorter one.
      vi.clearAllTimers();
      const real = realEngine();
      const model = new Model();
      const listeners = trackListeners([window, ...real.elements]);
      const both = (method, ...args) => expect(real[method](...args)).toBe(model[method](...args));

      try {
        steps.forEach((step) => {
          if (step.type === "bind") both("bind", step);
          else if (step.type === "unbind") both("unbind", step.which % model.keymaps.length);
          else if (step.type !== "repeat") both(step.type, step.key);
          else if (model.repeating) both("repeat", model.repeating);
          vi.advanceTimersByTime(1);
          model.tidy();

          expect(real.ran).toEqual(model.ran);
          const keydowns = real.elements.map((element) =>
            listeners.filter(({ target, type }) => target === element && type === "keydown"),
          );
          expect(keydowns.map(({ length }) => length)).toEqual([0, 1].map((depth) => +model.isBoundAt(depth)));
          if (model.isIdle()) expect(listeners).toHaveLength(keydowns.flat().length);
        });
      } finally {
        for (const id of real.keymaps.keys()) real.unbind(id);
        real.blur();
        vi.restoreAllMocks();
      }
      for (const id of model.keymaps.keys()) model.unbind(id);
      expect(real.ran).toEqual(model.ran);
      expect([listeners, vi.getTimerCount()]).toEqual([[], 0]);
      commandsRun += real.ran.length;
    }),
  );
  expect(commandsRun).toBeGreaterThan(1000);
});
