import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { compiler } from "../setup/compiler.js";
import { createProject } from "../setup/folders.js";

const IMPORTS = 'import { bind, bindKeys, defineKeymap } from "keyfold";\n';

test.each(["test/types/usage.ts", "test/types/components.tsx"])("%s compiles", (name) => {
  expect(compiler({ [name]: readFileSync(name, "utf8") }).errorsIn(name)).toEqual([]);
});

test.each(['/// <reference types="keyfold/vite/client" />', 'import "keyfold/vite";'])(
  "with %s, ?keymap imports a Keymap",
  (line) => {
    const text = `${line}\n${IMPORTS}import keymap from "./keys.json?keymap";
    bind(window, keymap, { commands: {} });
    // @ts-expect-error: it is not of type any
    keymap satisfies string;`;
    const app = createProject({});
    onTestFinished(app.remove);
    expect(compiler({ "app.ts": text }, app.path).errorsIn("app.ts")).toEqual([]);
  },
);

test.each([
  'defineKeymap([{ key: "|" }]);',
  'defineKeymap({ bindings: [{ key: ["a", "|"] }] });',
  'bindKeys(window, { "|": () => {} });',
])("the editor suggests keys in %s", (line) => {
  const text = IMPORTS + line;
  const suggested = compiler({ "app.ts": text.replace("|", "") }).completionsAt("app.ts", text.indexOf("|"));
  expect(suggested).toEqual(expect.arrayContaining(["Enter", "ArrowDown", "$mod+k"]));
});

test.each(["bind(window, keymap, OPTIONS)", "react.useKeymap(keymap, OPTIONS)", "vue.useKeymap(keymap, OPTIONS)"])(
  "%s names a missing handler in its first lines",
  (call) => {
    const text = `${IMPORTS}import * as react from "keyfold/react"; import * as vue from "keyfold/vue";
    const keymap = defineKeymap([{ key: "a", command: "save" }, { key: "b", command: "close" }]);
    ${call.replace("OPTIONS", "{ commands: { save() {} } }")};`;
    const [error] = compiler({ "app.ts": text }).errorsIn("app.ts");
    expect(error.split("\n").slice(0, 2).join()).toContain("Property 'close' is missing");
    expect(error).not.toContain("partial");
  },
);

test("the compiler's work grows with a keymap's size, and no faster", () => {
  const [small, large] = [50, 200].map((length) => {
    const bindings = Array.from(
      { length },
      (_, n) => `{ key: "$mod+k ${n % 10}", command: "c${n}", args: { n: ${n} }, when: "a" }`,
    );
    const handlers = Array.from({ length }, (_, n) => `c${n}: ({ n }) => n + 1`);
    const checked = compiler({
      "app.ts": `${IMPORTS}bind(window, defineKeymap([${bindings}]), { commands: { ${handlers} } });`,
    });
    expect(checked.errorsIn("app.ts")).toEqual([]);
    return checked.instantiations();
  });
  expect(large).toBeLessThan(small * 4.5);
  expect(large).toBeLessThan(50_000);
});
