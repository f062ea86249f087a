// What React's hooks cost.
import { useHotkeys as useTanStackHotkeys } from "@tanstack/react-hotkeys";
import { bind, defineKeymap } from "keyfold";
import { useKeymap, useKeys, useShortcut } from "keyfold/react";
import { createElement, useRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { useHotkeys } from "react-hotkeys-hook";
import { assert, timeInTurns } from "./timing.js";

const KEYS = ["Enter", "Escape", "Delete", "ArrowUp", "ArrowDown"];
const rowKeymap = defineKeymap(KEYS.map((key) => ({ key, command: key })));
const handlersFor = (run) => ({ Enter: run, Escape: run, Delete: run, ArrowUp: run, ArrowDown: run });

/** Each gives a row five keys, with a handler that is new in each render, and returns the row's ref. */
const HOOKS = {
  "`useKeymap`": function useOwnKeymap(run) {
    const target = useRef(null);
    useKeymap(rowKeymap, { target, commands: handlersFor(run) });
    return target;
  },
  "`useKeys`": function useOwnKeys(run) {
    const target = useRef(null);
    useKeys(handlersFor(run), { target });
    return target;
  },
  "react-hotkeys-hook": function useReactHotkeysHook(run) {
    return useHotkeys(KEYS.join(), run);
  },
  "TanStack's `useHotkeys`": function useTanStack(callback) {
    const target = useRef(null);
    useTanStackHotkeys(
      KEYS.map((hotkey) => ({ hotkey, callback })),
      { target },
    );
    return target;
  },
};

function mount() {
  const element = document.body.appendChild(document.createElement("div"));
  const root = createRoot(element);
  return {
    element,
    render: (length, Component, props) =>
      flushSync(() =>
        root.render(Array.from({ length }, (_, key) => createElement(Component, { key, id: key, ...props }))),
      ),
    unmount: () => root.unmount() ?? element.remove(),
  };
}

function mountRows(name, useHook) {
  const { element, render, unmount } = mount();
  let [version, ran] = [0, undefined];
  const Row = (props) => createElement("div", { tabIndex: 0, ref: useHook(() => (ran = props.version)) });
  return {
    render: () => void render(1000, Row, { version: ++version }),
    checkAndUnmount() {
      element.firstChild.focus();
      element.firstChild.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", code: "Enter", bubbles: true }));
      assert(ran === version, `${name} did not run the latest handler`);
      unmount();
    },
  };
}

/** For each hook, the milliseconds to render 1,000 rows again. */
export async function measureRerender() {
  const names = Object.keys(HOOKS);
  const lists = names.map((name) => mountRows(name, HOOKS[name]));
  const renders = lists.map(({ render }) => render);
  await timeInTurns(renders, 5);
  const times = await timeInTurns(renders, 21);
  for (const list of lists) list.checkAndUnmount();
  return names.map((name, index) => [name, times[index]]);
}

/** The milliseconds to bind a keymap beside one of 200 commands: with no `useShortcut`, and with one for each. */
export async function measureLabels() {
  const bindings = Array.from({ length: 200 }, (_, id) => ({
    key: `F2 ${[...`${id}`].join(" ")}`,
    command: `run${id}`,
  }));
  const unbind = bind(window, defineKeymap(bindings), { commands() {} });
  const { element, render, unmount } = mount();
  const Label = ({ id }) => useShortcut(`run${id}`).label;
  const bindRow = () => bind(element, rowKeymap, { commands() {} });

  const [without] = await timeInTurns([bindRow], 41);
  render(200, Label);
  const [beside] = await timeInTurns([bindRow], 41);
  assert(element.textContent.endsWith("F2 1 9 9"), "useShortcut gave no label");
  unmount();
  unbind();
  return { without, beside };
}
