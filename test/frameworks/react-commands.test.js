// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { bind, bindKeys, defineKeymap, listBindings, watchBindings } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { Keys, useCommands, useKeymap, useKeys, useShortcut } from "keyfold/react";
import { Help, Settings } from "keyfold/react/elements";
import { createRef, createElement as h, StrictMode } from "react";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { memoryStorage, press } from "../setup/helpers.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const ROW_KEYMAP = defineKeymap([{ key: "e", command: "archive" }]);

const userKeymap = () =>
  createUserKeymap(defineKeymap(["save", "open"].map((command) => ({ key: `$mod+${command[0]}`, command }))), {
    storageKey: "keys",
    storage: memoryStorage(),
  });

test.each([
  ["together", true],
  ["later", false],
])("a child that mounts %s wins over its parent", (_, atOnce) => {
  const ran = [];
  const Child = () => useKeys({ Escape: () => ran.push("child") });
  const Parent = ({ hasChild }) => useKeys({ Escape: () => ran.push("parent") }) ?? (hasChild && h(Child));
  const { rerender } = render(h(Parent, { hasChild: atOnce }), { wrapper: StrictMode });
  rerender(h(Parent, { hasChild: true }));
  press(document.body, "Escape");
  expect(ran).toEqual(["child"]);
});

test("enabled and exclusive follow the latest render", () => {
  const ran = [];
  onTestFinished(bindKeys(window, { a: () => ran.push("page"), b: () => ran.push("b") }));
  const Mode = (options) => useKeys({ a: () => ran.push("mode") }, options);
  const { rerender } = render(h(Mode));
  for (const options of [{ enabled: false, exclusive: true }, { exclusive: true }, {}]) {
    rerender(h(Mode, options));
    for (const key of "ab") press(document.body, key);
  }
  expect(ran).toEqual(["page", "b", "mode", "mode", "b"]);
});

test("a press is released by the handler that it started with", () => {
  const ran = [];
  const Hold = ({ name, keyName }) => useKeys({ [keyName]: { release: () => ran.push(name) } });
  const { rerender } = render(h(Hold, { name: "first", keyName: "a" }));
  press(document.body, "a");
  rerender(h(Hold, { name: "second", keyName: "b" }));
  document.body.dispatchEvent(new KeyboardEvent("keyup", { key: "a", bubbles: true }));
  expect(ran).toEqual(["first"]);
});

test("a render that changes only functions rebinds nothing", () => {
  const Row = ({ description }) =>
    useKeys({ a: { run() {}, when: () => true, meta: { n: 1 }, description } }, { enabled: () => true });
  const { rerender } = render(h(Row, { description: "One" }));
  const changed = vi.fn();
  onTestFinished(watchBindings(changed));
  rerender(h(Row, { description: "One" }));
  expect(changed).not.toHaveBeenCalled();
  rerender(h(Row, { description: "Two" }));
  expect(listBindings()).toMatchObject([{ description: "Two" }]);
});

test("<Keys> passes on its ref and props, takes a keymap, and is listed before the page's", () => {
  const [ref, run] = [createRef(), vi.fn()];
  const keymap = defineKeymap([{ key: "a", command: "run" }]);
  onTestFinished(bindKeys(window, { a() {} }));
  const { container } = render(h(Keys, { as: "nav", id: "it", keymap, commands: { run }, priority: 1, ref }));
  expect(container.innerHTML).toBe('<nav id="it"></nav>');
  expect(listBindings(ref.current).map(({ status }) => status)).toEqual(["active", "shadowed"]);
  expect([press(ref.current, "a").defaultPrevented, run.mock.calls.length]).toEqual([true, 1]);
});

test("useShortcut renders again only when its own keys change", async () => {
  const user = userKeymap();
  const labels = [];
  onTestFinished(bind(window, user, { commands() {} }));
  render(h(() => void labels.push(useShortcut("save").label)));
  await act(async () => user.rebind("open", "F2"));
  await act(async () => bindKeys(window, { a() {} })());
  await act(async () => user.rebind("save", "F4"));
  expect(labels).toEqual(["Ctrl+S", "F4"]);
});

test("useCommands follows the context of a keymap that its parent binds", async () => {
  const keymap = defineKeymap([{ key: "a", command: "close", when: "open" }]);
  const Palette = () => `${useCommands().map(({ enabled }) => enabled)}`;
  const App = (context) => useKeymap(keymap, { commands: { close() {} }, context }) ?? h(Palette);
  const { container, rerender } = render(h(App, { open: false }));
  expect(container.textContent).toBe("false");
  await act(async () => rerender(h(App, { open: true })));
  expect(container.textContent).toBe("true");
});

test("<Settings> is drawn anew only when a label gives another text", () => {
  const keymap = userKeymap();
  const settings = (suffix) => h(Settings, { keymap, labels: { text: (text) => text + suffix } });
  const { container, rerender } = render(settings("!"));
  const name = () => container.firstChild.shadowRoot.querySelector("[part=name]");
  const first = name();
  rerender(settings("!"));
  expect(name()).toBe(first);
  rerender(settings("?"));
  expect(name().textContent).toBe("save?");
});

test("user-event's Tab, which cannot see into a shadow root, passes <Settings> by", async () => {
  const { container } = render([
    h("button", { key: 1, type: "button" }, "Before"),
    h(Settings, { key: 2, keymap: userKeymap() }),
    h("button", { key: 3, type: "button" }, "After"),
  ]);
  const stops = [];
  for (const shift of [false, false, true]) {
    await userEvent.tab({ shift });
    stops.push(document.activeElement.textContent);
  }
  expect([stops, container.children[1].tabIndex]).toEqual([["Before", "After", "Before"], 0]);
});

test("a <Help> that is open from the start lists the keys that its parent binds", async () => {
  const App = () => useKeymap(ROW_KEYMAP, { commands() {} }) ?? h(Help, { open: true });
  const { container } = render(h(App));
  await expect.poll(() => container.firstChild.shadowRoot.querySelector("[part=name]")?.textContent).toBe("archive");
});

test("a <Help> that mounts when its parent turns its keys off still lists them", async () => {
  const App = ({ open }) => useKeymap(ROW_KEYMAP, { commands() {}, enabled: !open }) ?? (open && h(Help, { open }));
  const { container, rerender } = render(h(App, { open: false }));
  rerender(h(App, { open: true }));
  await new Promise((resolve) => setTimeout(resolve));
  expect(container.firstChild.shadowRoot.querySelector("[part=name]").textContent).toBe("archive");
});

test.each([
  ["one keymap", () => ({ keymap: ROW_KEYMAP })],
  ["a keymap each", () => ({ keymap: defineKeymap([{ key: "e", command: "archive" }]) })],
  ["only the last enabled", (index, length) => ({ keymap: ROW_KEYMAP, enabled: index === length - 1 })],
])("useShortcut in every row costs linear time, with %s", (_, propsOf) => {
  const [few, many] = [100, 1000].map((length) => {
    let reads = 0;
    const commands = {
      get archive() {
        reads++;
        return () => {};
      },
    };
    const Label = () => useShortcut("archive").label;
    const rows = Array.from({ length }, (_, key) => h(Keys, { key, commands, ...propsOf(key, length) }, h(Label)));
    const { container, unmount } = render(rows);
    expect(container.textContent).toBe("E".repeat(length));
    unmount();
    return reads;
  });
  expect(many).toBeLessThan(few * 12);
});
