// @vitest-environment jsdom
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseKeymap } from "keyfold";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createApp, nextTick } from "vue";
import { declarationsFor } from "../../src/build/types.ts";
import { ALT, CONTROL, META, SHIFT } from "../../src/keys/modifiers.ts";
import { parseKey } from "../../src/keys/parse.ts";
import { compiler } from "../setup/compiler.js";
import { createProject } from "../setup/folders.js";
import { addElement, press } from "../setup/helpers.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** What examples use without declaring it. */
const GIVEN = `declare const input: HTMLInputElement, textarea: HTMLTextAreaElement, form: HTMLFormElement, element: HTMLElement;
  declare const save: () => void, cancel: () => void, send: () => void;
  declare const list: { isOpen: boolean; move(by: number): void; pick(): void; close(): void };`;

// The examples on testing need their own runners, which test/toolchain/runners.test.js starts.
// Those of the guide are an app, which test/next/guide.check.js builds.
const blocks = PAGES.filter((page) => !/testing|guide/.test(page)).flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(tsx?|js|json)\n(.*?)^```/gms)].map(([, language, code], index) => ({
    code,
    // A page's examples can import its last keymap, as keys.json, and a component by the name in its first line.
    name: `${page.replace(".md", "")}/${language === "json" ? "keys" : (/^\/\/ (\S+)\.tsx\n/.exec(code)?.[1] ?? index)}.${language}`,
  })),
);
const scripts = blocks.filter(({ name }) => !name.endsWith(".json"));

const files = Object.fromEntries(blocks.map(({ name, code }) => [name, code]));
const project = createProject(files, [
  "keyfold",
  "valibot",
  "react",
  "vue",
  "@types/react",
  "cmdk",
  "radix-ui",
  "@vitejs/plugin-vue",
]);

/** Each page is a program of its own, because one of them fills in `Register`. */
function typesOf(page) {
  if (programs.has(page)) return programs.get(page);
  const keys = files[`${page}/keys.json`];
  const declarations = declarationsFor(keys ? [{ file: "keys.json", keymap: parseKeymap(keys) }] : []);
  const own = scripts.filter(({ name }) => dirname(name) === page).map(({ name, code }) => [name, code]);
  const texts = { "given.d.ts": GIVEN, "keymaps.d.ts": declarations, ...Object.fromEntries(own) };
  // Only one is kept, because each holds all of the DOM's types.
  programs.clear();
  return programs.set(page, compiler(texts, project.path)).get(page);
}
const programs = new Map();
afterAll(project.remove);

/** A `fetch` that gives back what was last put. */
function settingsServer() {
  let saved = "{}";
  return vi.fn(async (_, { body = saved } = {}) => new Response((saved = body)));
}

let errors;
beforeEach(() => {
  errors = [];
  document.body.replaceChildren();
  localStorage.clear();
  // Examples do not unbind, so each gets a fresh library and a window without the last one's listeners.
  vi.resetModules();
  const added = vi.spyOn(window, "addEventListener");
  onTestFinished(() => {
    for (const call of added.mock.calls) window.removeEventListener(...call);
  });
  const [save, cancel, send, move, pick, close] = Array.from({ length: 6 }, () => () => {});
  const elements = {
    input: addElement("input"),
    textarea: addElement("textarea"),
    form: addElement("form"),
    element: addElement(),
  };
  const given = { ...elements, save, cancel, send, list: { isOpen: true, move, pick, close } };
  for (const [name, value] of Object.entries({
    ...given,
    fetch: settingsServer(),
    expect,
    reportError: (error) => errors.push(error),
    IS_REACT_ACT_ENVIRONMENT: true,
  }))
    vi.stubGlobal(name, value);
  vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(console, "warn").mockImplementation((message) => errors.push(message));
});

async function pressEveryBoundKey() {
  const { listBindings } = await import("keyfold");
  for (const { key, target } of listBindings()) {
    for (const { key: name, modifiers } of parseKey(key, "linux")) {
      const [ctrlKey, altKey, shiftKey, metaKey] = [CONTROL, ALT, SHIFT, META].map((bit) => !!(modifiers & bit));
      press(target === window ? document.body : target, name, { ctrlKey, altKey, shiftKey, metaKey });
    }
  }
}

test.each(blocks.filter(({ name }) => name.endsWith(".json")))("$name is a keymap", ({ code }) => {
  expect(parseKeymap(code).bindings).not.toEqual([]);
});

test.each(scripts)("$name compiles and runs", async ({ name, code }) => {
  expect(typesOf(dirname(name)).errorsIn(name)).toEqual([]);

  project.write(name, code.replace(/^(.+); \/\/ → (.+)$/gm, "expect($1).toEqual($2);"));
  const { default: exported } = await import(join(project.path, name));
  const root = code.includes("export default") && code.includes("react") ? createRoot(addElement()) : undefined;
  await act(() => root?.render(createElement(exported)));
  if (code.includes("keyfold/vue")) await nextTick(createApp(exported).mount(addElement()) && undefined);
  await act(vi.dynamicImportSettled);
  await act(pressEveryBoundKey);
  for (const type of ["input", "change", "click", "submit", "focusout"]) {
    for (const target of document.body.children) target.dispatchEvent(new Event(type));
  }
  await act(() => root?.unmount());
  expect(errors).toEqual([]);
});

test("with the recipe for a server, a change outlives a failed upload and a reload", async () => {
  const { name } = scripts.find(({ code }) => code.includes("/api/settings"));
  async function load() {
    vi.resetModules();
    return (await import(join(project.path, name))).keymap;
  }
  const keymap = await load();
  fetch.mockResolvedValueOnce(new Response("", { status: 500 }));
  keymap.rebind("save", "F2");
  await vi.waitFor(() => expect(errors).toHaveLength(1));
  keymap.characterKeys = false;
  await vi.waitFor(() => expect(fetch).toHaveBeenCalledTimes(3));

  expect(await load()).toMatchObject({ commands: [{ keys: ["F2"] }], characterKeys: false });
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    if (!existsSync(path) || !anchor) return !existsSync(path);
    const headings = readFileSync(path, "utf8").match(/(?<=^#+ ).*/gm);
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
