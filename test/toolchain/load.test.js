// The packed package loads where there is no browser.
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();

const USE = `const { bind, parseKeymap } = await import("keyfold");
  const { createUserKeymap } = await import("keyfold/customize");
  const keymap = createUserKeymap(parseKeymap('[{ "key": "a", "command": "save" }] // a comment'), {
    storageKey: "keys",
    onIssue: ({ message }) => console.log(message),
  });
  keymap.rebind("save", "b");
  const target = new EventTarget();
  bind(target, keymap, { commands: { save: () => console.log("saved") } });
  target.dispatchEvent(Object.assign(new Event("keydown"), { key: "b", code: "KeyB" }));`;

test.each(["cjs", "esm"])("bundled by esbuild for Node, as %s", async (format) => {
  const app = createApp({ "main.js": `(async () => { ${USE} })();` });
  const outfile = join(app.path, format === "cjs" ? "out.cjs" : "out.js");
  await build({ entryPoints: [join(app.path, "main.js")], bundle: true, platform: "node", format, outfile });
  expect(succeed(app, "node", outfile)).toBe("saved\n");
});

test.each([
  ["no FinalizationRegistry", "delete globalThis.FinalizationRegistry;"],
  ["a localStorage without methods", 'Object.defineProperty(globalThis, "localStorage", { value: {} });'],
])("with %s", (_, setUp) => {
  expect(succeed(createApp({ "main.js": setUp + USE }), "node", "main.js")).toBe("saved\n");
});

test("with neither FinalizationRegistry nor WeakRef, every entry point imports", () => {
  const entries = [
    "",
    "/events",
    "/customize",
    "/elements",
    "/elements/define",
    "/elements/inspector",
    "/react",
    "/react/elements",
    "/vue",
  ];
  const main = `await import("vue");
    delete globalThis.FinalizationRegistry;
    delete globalThis.WeakRef;
    for (const entry of ${JSON.stringify(entries)}) await import("keyfold" + entry);
    console.log("loaded");`;
  expect(succeed(createApp({ "main.js": main }, ["react", "vue"]), "node", "main.js")).toBe("loaded\n");
});
