import { defineKeymap, listBindings } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import * as react from "keyfold/react";
import * as vue from "keyfold/vue";
import { createElement } from "react";
import { renderToString as renderReact } from "react-dom/server";
import { expect, test } from "vitest";
import { createSSRApp, h } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";

function useBoth({ useKeymap, useKeys }) {
  const keymap = createUserKeymap(defineKeymap([{ key: "a", command: "a" }]), { storageKey: "keys" });
  useKeymap(keymap, { commands: { a() {} } });
  useKeys({ b() {} });
}

test("React renders on a server", () => {
  function Page() {
    useBoth(react);
    return createElement("p", null, "hello");
  }
  expect([renderReact(createElement(Page)), listBindings()]).toEqual(["<p>hello</p>", []]);
});

test("Vue renders on a server", async () => {
  function setup() {
    useBoth(vue);
    return () => h("p", "hello");
  }
  expect([await renderVue(createSSRApp({ setup })), listBindings()]).toEqual(["<p>hello</p>", []]);
});
