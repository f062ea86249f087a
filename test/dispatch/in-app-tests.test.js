// @vitest-environment jsdom
// An app's own unit tests must see what its users see, though a script sends their keys and nothing has a layout.

import { act, cleanup, fireEvent, render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as keyfold from "keyfold";
import { useKeymap, useKeys } from "keyfold/react";
import { Help } from "keyfold/react/elements";
import { createElement as h, useEffect, useState } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { addElement, trackListeners } from "../setup/helpers.js";

let seen;
let bound;
const note = (text) => () => void seen.push(text);
const $ = (selector) => document.querySelector(selector);
const bindKeys = (target, keys, options) => keyfold.bindKeys(target, keys, { signal: bound.signal, ...options });
const keyDown = (key, init, target = document.body) => fireEvent.keyDown(target, { key, ...init });
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => {
  seen = [];
  bound = new AbortController();
});

afterEach(async () => {
  cleanup();
  bound.abort();
  vi.useRealTimers();
  document.body.innerHTML = "";
  await nextTask();
});

function Page() {
  useKeys({ j: note("next") });
  return null;
}

function Dialog({ close }) {
  useKeys({ Escape: () => seen.push("close") && close() });
  return h("div", { role: "dialog" });
}

function DialogButton() {
  const [isOpen, setOpen] = useState(false);
  return h(
    "div",
    null,
    h("button", { type: "button", onClick: () => setOpen(!isOpen) }),
    isOpen && h(Dialog, { close: () => setOpen(false) }),
  );
}

describe("keys from a script", () => {
  test("user-event sends a key, a chord, a sequence and a held key", async () => {
    bindKeys(window, { j: { run: note("j"), release: note("up") }, "$mod+k": note("chord"), "g i": note("inbox") });
    await userEvent.keyboard("{Control>}k{/Control}gi{j>3/}");
    expect(seen).toEqual(["chord", "inbox", "j", "j", "j", "up"]);
  });

  test("fireEvent needs no key up", () => {
    bindKeys(window, { j: note("j"), "Shift Shift": note("search") });
    for (const repeat of [false, false, true, true]) keyDown("j", { repeat });
    for (const _ of [1, 2]) keyDown("Shift", { shiftKey: true });
    expect(seen).toEqual(["j", "j", "j", "j", "search"]);
  });

  test("a repeat with no press runs a key that repeats, in a dialog too", () => {
    document.body.innerHTML = "<div role=dialog><p></p></div>";
    bindKeys($("div"), { "+": note("zoom"), Enter: note("confirm"), x: { run: note("x"), repeat: false } });
    for (const key of ["+", "Enter", "x"]) keyDown(key, { repeat: true }, $("p"));
    expect(seen).toEqual(["zoom", "confirm"]);
  });

  test("keys may be fired on the window and the document", () => {
    bindKeys(window, { j: { run: note("j"), when: "!inModal && !inputFocus" } });
    for (const target of [window, document]) keyDown("j", {}, target);
    expect(seen).toEqual(["j", "j"]);
  });

  test("one test's key, never let go, does not spoil the next test's repeat", () => {
    bindKeys(window, { F1: note("help") });
    const List = ({ command }) =>
      useKeymap(keyfold.defineKeymap([{ key: "ArrowDown", command }]), { commands: { [command]: note(command) } });
    const first = render(h(List, { command: "next" }));
    keyDown("ArrowDown");
    first.unmount();
    render(h(List, { command: "lower" }));
    keyDown("ArrowDown", { repeat: true });
    expect(seen).toEqual(["next", "lower"]);
  });

  test.each([
    ["its direct calls", () => userEvent],
    ["setup()", () => userEvent.setup()],
  ])("Shift stays held over a click, with user-event's %s", async (_, getUser) => {
    document.body.innerHTML = "<button>";
    keyfold.watchHeld("Shift", (isHeld) => seen.push(isHeld), { signal: bound.signal });
    const user = getUser();
    await user.keyboard("{Shift>}");
    await user.click($("button"));
    expect(seen).toEqual([true]);
  });

  test("Alt stays held over a drag, with fireEvent", () => {
    bindKeys(window, { Alt: { run: note("copy"), release: note("move") } });
    keyDown("Alt", { altKey: true });
    fireEvent.pointerDown(document.body);
    fireEvent.pointerMove(document.body);
    expect(seen).toEqual(["copy"]);
  });
});

describe("keymaps that come and go", () => {
  const onNextKeydown = (listener) => document.addEventListener("keydown", listener, { once: true });

  test("a dialog opens by a click and closes by Escape, twice", () => {
    render(h(DialogButton));
    for (const _ of [1, 2]) {
      fireEvent.click($("button"));
      keyDown("Escape");
      keyDown("Escape");
    }
    expect(seen).toEqual(["close", "close"]);
  });

  test.each([
    ["itself", (open) => open()],
    ["by clicking a button", (open) => Object.assign(document.createElement("button"), { onclick: open }).click()],
  ])("a dialog that a listener opens %s does not get that key", (_, cause) => {
    onNextKeydown(() => cause(() => bindKeys(window, { Enter: note("confirm") })));
    keyDown("Enter");
    expect(seen).toEqual([]);
    keyDown("Enter");
    expect(seen).toEqual(["confirm"]);
  });

  test("a click closes a panel, and then a card's Enter opens another", () => {
    const Panel = ({ name }) => useKeys({ Enter: note(name) });
    function Card() {
      const [name, setName] = useState("first");
      const handlers = { onClick: () => setName(""), onKeyDown: () => setName("second") };
      return h("p", handlers, name && h(Panel, { key: name, name }));
    }
    render(h(Card));
    fireEvent.click($("p"));
    keyDown("Enter", {}, $("p"));
    expect(seen).toEqual([]);
  });

  test("a listener makes a keymap bind again by a signal", () => {
    function bindAgain() {
      bound.abort();
      bound = new AbortController();
      bindKeys(window, { j: note("j") });
    }
    bindAgain();
    for (const _ of [1, 2]) {
      onNextKeydown(bindAgain);
      keyDown("j");
    }
    expect(seen).toEqual(["j", "j"]);
  });

  test("a held key goes on in a dialog whose effect binds again", async () => {
    function Viewer() {
      const [page, setPage] = useState(0);
      useEffect(() => bindKeys(window, { n: () => seen.push(page) && setPage(page + 1) }), [page]);
      return h("div", { role: "dialog", tabIndex: -1 });
    }
    render(h(Viewer));
    $("[role=dialog]").focus();
    await userEvent.keyboard("{n>3/}");
    expect(seen).toEqual([0, 1, 2]);
  });

  test.each([
    ["a handler", (open) => bindKeys(document, { F2: open })],
    ["a listener", onNextKeydown],
  ])("one event object makes %s open a dialog, and then closes it", (_, onF2) => {
    onF2(() => seen.push("open") && bindKeys(document, { F2: note("close") }));
    const event = new KeyboardEvent("keydown", { key: "F2", bubbles: true });
    document.body.dispatchEvent(event);
    document.body.dispatchEvent(event);
    expect(seen).toEqual(["open", "close"]);
  });
});

describe("a page with no layout", () => {
  test("a focused div, and a cell that stops being editable, leave letters to the page", async () => {
    document.body.innerHTML = "<div contenteditable=true>cell</div>";
    bindKeys(window, { j: note("j"), Escape: () => $("div").setAttribute("contenteditable", "false") });
    $("div").focus();
    await userEvent.keyboard("j{Escape}j");
    expect(seen).toEqual(["j"]);
  });

  test("a component with a closed shadow root keeps its typing", () => {
    document.body.innerHTML = "<x-field></x-field>";
    const input = $("x-field").attachShadow({ mode: "closed" }).appendChild(document.createElement("input"));
    bindKeys(window, { j: note("j") });
    input.focus();
    keyDown("j", {}, input);
    expect(seen).toEqual([]);
  });

  test("a fixed aria-modal without focus is a modal", () => {
    document.body.innerHTML =
      "<main>Inbox</main><div role=dialog aria-modal=true style='position:fixed;bottom:0'>Sure?</div>";
    bindKeys(window, { j: { run: note("j"), when: "!inModal" } });
    keyDown("j");
    expect(seen).toEqual([]);
    $("div").remove();
    keyDown("j");
    expect(seen).toEqual(["j"]);
  });

  test("exclusive on an element that was never attached shuts out that element's other keymaps", () => {
    const widget = document.createElement("div");
    bindKeys(widget, { j: note("j") });
    const unbind = bindKeys(widget, { Escape: note("close") }, { exclusive: true });
    for (const key of ["j", "Escape"]) keyDown(key, {}, widget);
    unbind();
    keyDown("j", {}, widget);
    expect(seen).toEqual(["close", "j"]);
  });

  test("a frame's window can be bound", () => {
    document.body.innerHTML = "<iframe></iframe>";
    const frame = $("iframe").contentWindow;
    bindKeys(frame, { j: note("j") });
    keyDown("j", {}, frame.document.body);
    expect(seen).toEqual(["j"]);
  });
});

describe("fake timers and spies", () => {
  // Jest fakes `queueMicrotask` too.
  const useFakeTimers = () =>
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance", "queueMicrotask"] });

  test("no timer is left after a keymap is unbound", () => {
    useFakeTimers();
    bindKeys(window, { j: note("j") })();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("none is left after an unmount, while the app's own keymap stays", () => {
    bindKeys(window, { F1: note("help") });
    vi.useFakeTimers();
    render(h(Page)).unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("none is left after a click has opened a dialog and Escape has closed it", () => {
    vi.useFakeTimers();
    render(h(DialogButton));
    fireEvent.click($("button"));
    keyDown("Escape");
    expect([seen, vi.getTimerCount()]).toEqual([["close"], 0]);
  });

  test.each([
    ["a closed help is unmounted", () => render(h(Help)).unmount()],
    ["an open help is unmounted", () => render(h(Help, { open: true })).unmount()],
    ["a keydown binds", () => bindKeys(window, { o: () => bindKeys(window, { x: note("x") }) }) && keyDown("o")],
    ["a keydown unbinds", () => bindKeys(window, { o: bindKeys(window, { x: note("x") }) }) && keyDown("o")],
    ["a click unbinds", () => Object.assign(addElement(), { onclick: bindKeys(window, { x: note("x") }) }).click()],
  ])("none is left after %s", (_, work) => {
    bindKeys(window, { F1: note("help") });
    useFakeTimers();
    work();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("the next timer, and the only one, is the app's own", () => {
    vi.useFakeTimers();
    const Toast = () => useKeys({ s: () => setTimeout(note("save"), 300) });
    render(h(Toast));
    keyDown("s");
    expect(vi.getTimerCount()).toBe(1);
    act(() => vi.advanceTimersToNextTimer());
    expect(seen).toEqual(["save"]);
  });

  test("a hook adds one keydown listener however often it renders, and removes it", () => {
    bindKeys(document, { F1: note("help") });
    const live = trackListeners([window]);
    const { rerender, unmount } = render(h(Page));
    rerender(h(Page));
    unmount();
    expect(window.addEventListener.mock.calls.filter(([type]) => type === "keydown")).toHaveLength(1);
    expect(live.filter(({ type }) => type === "keydown")).toEqual([]);
  });

  test("a spy sees the listener go when a click closes the dialog", () => {
    render(h(DialogButton));
    const live = trackListeners([window]);
    fireEvent.click($("button"));
    expect(live).not.toEqual([]);
    fireEvent.click($("button"));
    expect(live.filter(({ type }) => type === "keydown")).toEqual([]);
  });
});
