// @vitest-environment jsdom
import { bindKeys } from "keyfold";
import { useKeys } from "keyfold/react";
import { act, createElement as h, StrictMode, useRef } from "react";
import { createRoot } from "react-dom/client";
import { expect, onTestFinished, test, vi } from "vitest";
import { addElement, press } from "../setup/helpers.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function mount(Component) {
  const root = createRoot(addElement());
  const unmount = () => act(() => root.unmount());
  onTestFinished(unmount);
  return { render: (props) => act(() => root.render(h(StrictMode, null, h(Component, props)))), unmount };
}

test("a re-render freshens handlers and conditions, and keeps the listener, the precedence and a sequence", async () => {
  const ran = [];
  const { render } = mount(({ count }) => {
    const ref = useRef(null);
    useKeys(
      {
        a: () => ran.push("hook"),
        "g i": () => ran.push(count),
        b: { run: () => ran.push("b"), when: () => count > 1 },
      },
      { target: ref },
    );
    // A new callback on each render clears the ref and sets it again.
    return h("p", { ref: (element) => void (ref.current = element) });
  });
  await render({ count: 1 });
  const element = document.querySelector("p");
  bindKeys(element, { a: () => ran.push("later") });
  const added = vi.spyOn(element, "addEventListener");

  for (const key of "bg") press(element, key);
  await render({ count: 2 });
  for (const key of "iab") press(element, key);
  expect(ran).toEqual([2, "later", "b"]);
  expect(added.mock.calls.filter(([type]) => type === "keydown")).toEqual([]);
});

test("a null target is inactive at once, and never global", async () => {
  const [run, element] = [vi.fn(), addElement()];
  const { render } = mount(({ target }) => useKeys({ a: run }, { target }));
  for (const [target, total] of [
    [null, 0],
    [{ current: null }, 0],
    [element, 1],
    [null, 1],
    [Object.seal({ current: element }), 2],
  ]) {
    const rendered = render({ target });
    press(element, "a");
    await rendered;
    expect(run).toHaveBeenCalledTimes(total);
  }
});
