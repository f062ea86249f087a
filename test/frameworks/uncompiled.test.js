// @vitest-environment jsdom

import { render } from "@testing-library/react";
import * as react from "keyfold/react";
import * as vue from "keyfold/vue";
import { createElement } from "react";
import { describe, expect, test, vi } from "vitest";
import { createApp } from "vue";

const ADVICE = /not compiled.*plugin for \?keymap.*Angular.*defineKeymap/;

// Without its plugin, a tool gives a `?keymap` import the file's data, or no default export at all.
describe.each([[[{ key: "a" }]], [undefined]])("a hook says that %j is not compiled", (keymap) => {
  test("React", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    expect(() => render(createElement(() => react.useKeymap(keymap)))).toThrow(ADVICE);
    expect(() => render(createElement(react.Keys, { keymap }))).toThrow(ADVICE);
  });

  test("Vue", () => {
    const errors = [];
    const app = createApp({ setup: () => vue.useKeymap(keymap), render: () => null });
    app.config.errorHandler = ({ message }) => errors.push(message);
    app.mount(document.createElement("div"));
    app.unmount();
    expect(errors).toEqual([expect.stringMatching(ADVICE)]);
  });
});
