// @vitest-environment jsdom
import { defineKeymap } from "keyfold";
import { useCommands, useHeld, useKeymap, useKeys, useShortcut } from "keyfold/vue";
import { expect, onTestFinished, test } from "vitest";
import { createApp, h, KeepAlive, nextTick, ref } from "vue";
import { addElement, press } from "../setup/helpers.js";

async function mount(component) {
  const app = createApp(component);
  app.mount(addElement());
  onTestFinished(() => app.unmount());
  await nextTick();
}

test("an empty ref is inactive, and a component's ref is its element", async () => {
  const ran = [];
  const shown = ref(false);
  const Child = { render: () => h("article") };
  await mount({
    setup() {
      const target = ref();
      useKeys({ a: ({ target: { localName } }) => ran.push(localName) }, { target });
      return () => (shown.value ? h(Child, { ref: target }) : null);
    },
  });
  press(document.body, "a");
  shown.value = true;
  await nextTick();
  press(document.querySelector("article"), "a");
  expect(ran).toEqual(["article"]);
});

test("a component that KeepAlive has put aside takes no keys", async () => {
  const ran = [];
  const shown = ref(true);
  const Page = {
    setup() {
      useKeys({ a: () => ran.push(shown.value) });
      return () => h("p");
    },
  };
  await mount({ render: () => h(KeepAlive, null, [shown.value ? h(Page) : null]) });
  for (const value of [true, false, true]) {
    shown.value = value;
    await nextTick();
    press(document.body, "a");
  }
  expect(ran).toEqual([true, true]);
});

test("a component target gets keys on whatever roots it has now", async () => {
  const ran = [];
  const tags = ref([]);
  const Inner = {
    render: () => (tags.value.length > 1 ? tags.value.map((tag) => h(tag)) : tags.value[0] && h(tags.value[0])),
  };
  const Child = { render: () => h(Inner) };
  await mount({
    setup() {
      const target = ref();
      useKeys({ a: ({ target: { localName } }) => ran.push(localName) }, { target });
      return () => h("main", [h("header"), h(Child, { ref: target }), h("footer")]);
    },
  });
  for (const roots of [["nav"], ["aside", "section"], [], ["form"]]) {
    tags.value = roots;
    await nextTick();
    for (const element of document.querySelectorAll("main > *")) press(element, "a");
    expect(ran.splice(0)).toEqual(roots);
  }
});

test("useShortcut, useCommands and useHeld follow refs and keys", async () => {
  const [key, open, enabled] = [ref("$mod+s"), ref(false), ref(true)];
  let text;
  await mount({
    setup() {
      const keymap = () => defineKeymap([{ key: key.value, command: "save", when: "open" }]);
      useKeymap(keymap, { commands: { save() {} }, context: { open }, enabled });
      const [shortcut, commands, held] = [useShortcut("save"), useCommands(), useHeld("Alt")];
      return () => (text = `${shortcut.value.label} ${commands.value[0]?.enabled} ${held.value}`);
    },
  });
  for (const [change, expected] of [
    [() => {}, "Ctrl+S false false"],
    [() => (open.value = true), "Ctrl+S true false"],
    [() => (key.value = "F2"), "F2 true false"],
    [() => press(document.body, "Alt", { altKey: true }), "F2 true true"],
    [() => (enabled.value = false), " undefined true"],
  ]) {
    change();
    await expect.poll(() => text).toBe(expected);
  }
});

test("a child that mounts in a page that KeepAlive has put aside takes no keys until it is back", async () => {
  const ran = [];
  const [shown, loaded] = [ref(true), ref(false)];
  const List = { setup: () => useKeys({ a: () => ran.push(shown.value) }) ?? (() => h("ul")) };
  const Page = { render: () => h("div", loaded.value ? [h(List)] : []) };
  await mount({ render: () => h(KeepAlive, null, [shown.value ? h(Page) : null]) });
  for (const change of [
    () => (shown.value = false),
    () => (loaded.value = true),
    () => (shown.value = true),
    () => (shown.value = false),
  ]) {
    change();
    await nextTick();
    press(document.body, "a");
  }
  expect(ran).toEqual([true]);
});
