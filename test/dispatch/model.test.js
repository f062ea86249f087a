// @vitest-environment jsdom
import fc from "fast-check";
import { bind, defineKeymap, PASS } from "keyfold";
import { expect, test, vi } from "vitest";
import { addElement, press } from "../setup/helpers.js";
import { Model } from "./model.js";

const letter = fc.constantFrom("a", "b", "c");
const condition = fc.constantFrom("flag", "!flag");
const policy = fc.oneof(fc.boolean(), condition);
const depth = fc.constantFrom(0, 1);

const binding = fc.record({
  presses: fc.array(letter, { minLength: 1, maxLength: 3 }),
  when: fc.oneof(fc.constant("true"), condition),
  preventDefault: policy,
  stopPropagation: policy,
  releases: fc.boolean(),
  does: fc.constantFrom("nothing", "nothing", "pass", "toggle", "toggle and pass", "throw", "unhandled"),
});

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
  { weight: 10, arbitrary: fc.record({ type: fc.constant("down"), key: letter }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant("up"), key: letter }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant("unbind"), which: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constantFrom("pause", "blur", "toggle") }) },
);

/** The real engine, behind the model's methods. */
function realEngine() {
  const elements = [addElement()];
  elements.unshift(addElement("div", elements[0]));
  const context = { flag: false };
  const ran = [];
  const unbinds = new Map();

  function handler(name, does) {
    return () => {
      ran.push(name);
      if (does.includes("toggle")) context.flag = !context.flag;
      if (does === "throw") throw new Error(name);
      return does.includes("pass") ? PASS : false;
    };
  }

  return {
    ran,
    elements,
    bind(id, { depth, priority, bindings }) {
      const commands = {};
      const definition = bindings.map(({ presses, does, releases, ...fields }, index) => {
        const command = `${id}.${index}`;
        if (does !== "unhandled") commands[command] = handler(command, does);
        commands[`${command} up`] = handler(`${command} up`, "nothing");
        return { ...fields, key: presses.join(" "), command, release: releases ? `${command} up` : undefined };
      });
      unbinds.set(id, bind(elements[depth], defineKeymap(definition), { commands, context, priority, partial: true }));
    },
    unbind: (id) => unbinds.get(id)(),
    down: (key) => press(elements[0], key, { code: key }).defaultPrevented,
    up: (key) => void elements[0].dispatchEvent(new KeyboardEvent("keyup", { key, code: key, bubbles: true })),
    pause: () => void vi.advanceTimersByTime(1000),
    blur: () => void window.dispatchEvent(new Event("blur")),
    toggle: () => void Object.assign(context, { flag: !context.flag }),
  };
}

function trackListeners(targets) {
  const live = [];
  for (const target of targets) {
    const { addEventListener, removeEventListener } = target;
    vi.spyOn(target, "addEventListener").mockImplementation((type, listener, options) => {
      live.push({ target, type, listener });
      addEventListener.call(target, type, listener, options);
    });
    vi.spyOn(target, "removeEventListener").mockImplementation((type, listener, options) => {
      live.splice(live.findIndex((each) => each.listener === listener) >>> 0, 1);
      removeEventListener.call(target, type, listener, options);
    });
  }
  return live;
}

test("random binds, unbinds and keystrokes agree with the model, and leave nothing behind", () => {
  vi.useFakeTimers();
  vi.stubGlobal("reportError", () => {});
  let commandsRun = 0;

  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 60, size: "max" }), (steps) => {
      const real = realEngine();
      const model = new Model();
      const listeners = trackListeners([window, ...real.elements]);
      const ids = [];
      const both = (method, ...args) => expect(real[method](...args)).toBe(model[method](...args));

      try {
        steps.forEach((step, id) => {
          if (step.type === "bind") both("bind", ids[ids.push(id) - 1], step);
          else if (step.type !== "unbind") both(step.type, step.key);
          else if (ids.length) both("unbind", ids[step.which % ids.length]);

          expect(real.ran).toEqual(model.ran);
          const keydowns = real.elements.map((element) =>
            listeners.filter(({ target, type }) => target === element && type === "keydown"),
          );
          expect(keydowns.map(({ length }) => length)).toEqual([0, 1].map((depth) => +model.isBoundAt(depth)));
          if (model.isIdle()) expect(listeners).toHaveLength(keydowns.flat().length);
        });
      } finally {
        for (const id of ids) real.unbind(id);
        vi.restoreAllMocks();
      }
      for (const id of ids) model.unbind(id);
      expect(real.ran).toEqual(model.ran);
      expect([listeners, vi.getTimerCount()]).toEqual([[], 0]);
      commandsRun += real.ran.length;
    }),
  );
  expect(commandsRun).toBeGreaterThan(1000);
});
