import "@angular/compiler";
import { Component, provideZonelessChangeDetection } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { provideServerRendering, renderApplication } from "@angular/platform-server";
import { defineKeymap, listBindings, watchBindings } from "keyfold";
import * as angular from "keyfold/angular";
import { createUserKeymap } from "keyfold/customize";
import * as react from "keyfold/react";
import * as solid from "keyfold/solid";
import * as svelte from "keyfold/svelte";
import * as vue from "keyfold/vue";
import { createElement } from "react";
import { renderToString as renderReact } from "react-dom/server";
import { createComponent } from "solid-js";
import { renderToString as renderSolid } from "solid-js/web";
import { render as renderSvelte } from "svelte/server";
import { expect, onTestFinished, test, vi } from "vitest";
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

test("Svelte renders on a server", () => {
  function Page(renderer) {
    useBoth(svelte);
    renderer.push(`<p>[${svelte.useShortcut({ key: "a" }).current.label}]</p>`);
  }
  expect([renderSvelte(Page).body, listBindings()]).toEqual([expect.stringContaining("<p>[]</p>"), []]);
});

test("Solid renders on a server", () => {
  function Page() {
    useBoth(solid);
    const children = `[${solid.useShortcut({ key: "a" })().label}]`;
    return createComponent(solid.Keys, { as: "p", id: "own", keys: { c() {} }, priority: 1, children });
  }
  const html = renderSolid(() => createComponent(Page, {}));
  expect([html, listBindings()]).toEqual([expect.stringMatching(/^<p data-hk="\w+" id="own" ?>\[\]<\/p>$/), []]);
});

test("Angular renders on a server", async () => {
  const onChange = vi.fn();
  onTestFinished(watchBindings(onChange));
  class Page {
    shortcut = angular.injectShortcut({ key: "a" });
    constructor() {
      useBoth({ useKeymap: angular.injectKeymap, useKeys: angular.injectKeys });
      // Unlike the window, this target exists on a server.
      angular.injectKeys({ c() {} }, { target: new EventTarget() });
    }
  }
  Component({ selector: "app-root", template: "<p>[{{ shortcut().label }}]</p>" })(Page);
  const providers = [provideZonelessChangeDetection(), provideServerRendering()];
  const start = (context) => bootstrapApplication(Page, { providers }, context);
  const html = await renderApplication(start, { document: "<app-root></app-root>" });
  expect([html, onChange.mock.calls]).toEqual([expect.stringContaining("<p>[]</p>"), []]);
});
