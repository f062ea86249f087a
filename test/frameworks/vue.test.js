// @vitest-environment jsdom
import { bindKeys, defineKeymap } from "keyfold";
import { useKeymap, useKeys } from "keyfold/vue";
import { expect, onTestFinished, test } from "vitest";
import { createApp, h, KeepAlive, nextTick, ref } from "vue";
import { addElement, press } from "../setup/helpers.js";

async function mount(component) {
  const app = createApp(component);
  app.mount(addElement());
  onTestFinished(() => app.unmount());
  await nextTick();
}

test("a re-render keeps the precedence and a sequence, and context is fresh", async () => {
  const ran = [];
  const count = ref(1);
  await mount({
    setup() {
      const keymap = () =>
        defineKeymap([
          { key: ["a", "g i"], command: `run${count.value}` },
          { key: "b", command: "b", when: "count > 1" },
        ]);
      useKeymap(keymap, { commands: ({ command }) => ran.push(command), context: { count } });
      return () => h("p", count.value);
    },
  });
  onTestFinished(bindKeys(window, { a: () => ran.push("later") }));
  for (const key of "bg") press(document.body, key);
  count.value++;
  await nextTick();
  for (const key of "iab") press(document.body, key);
  expect(ran).toEqual(["run2", "later", "b"]);
});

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
