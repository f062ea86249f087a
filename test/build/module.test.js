// A TypeScript keymap means what its plain import means, or fails with the file and the cause.
import { join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compile, failureOf } from "../../src/build/compile.ts";
import { locatorIn } from "../../src/build/locate.ts";
import { tokensOf } from "../../src/build/tokens.ts";
import { createProject } from "../setup/folders.js";

function project(files) {
  const app = createProject(files);
  onTestFinished(app.remove);
  return { ...app, compile: (host) => compile(join(app.path, "keys.ts"), host) };
}

const keysOf = (imports, command = "NAME") => `${imports}\nexport default [{ key: "a", command: ${command} }];`;
const NAME = 'export const NAME = "save";';
const REFERENCES = {
  "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  "tsconfig.app.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } } // a comment',
};

test.each([
  ["an alias of a referenced tsconfig", 'import { NAME } from "@/name";', { ...REFERENCES, "lib/name.ts": NAME }],
  ["a folder", 'import { NAME } from "./lib";', { "lib/index.tsx": `${NAME} export const A = () => <p>it's</p>;` }],
  ["a .js name for TypeScript", 'import { NAME } from "./name.js";', { "name.ts": NAME }],
  ["JSON", 'import { NAME } from "./name.json";', { "name.json": '\ufeff{ "NAME": "save" }' }],
  [
    "a module that exports a type again",
    'import { NAME } from "./all";',
    {
      "all.ts": 'import { Name, NAME } from "./name"; export { Name, NAME };',
      "name.ts": `${NAME} export type Name = string;`,
    },
  ],
  ["a computed import", 'const { NAME } = await import("./na" + "me.mjs");', { "name.mjs": NAME }],
  [
    "CommonJS",
    'import NAME from "./name.cjs";',
    { "name.cjs": 'module.exports = require("./data.json")[0];', "data.json": '["save"]' },
  ],
  [
    "a cycle",
    'import { NAME } from "./a";',
    { "a.ts": `import "./b"; ${NAME}`, "b.ts": 'import { NAME } from "./a"; export const name = () => NAME;' },
  ],
  [
    "a module that asks for a window to another end",
    'import { NAME, type Name } from "./name";',
    {
      "name.ts": `${NAME} export type Name = string; if (typeof window !== "undefined") window.addEventListener("a", () => {});`,
    },
  ],
  [
    "a module that reads an unknown variable to another end",
    'import { NAME } from "./name";',
    { "name.ts": `${NAME} export const API = import.meta.env.VITE_API;` },
  ],
  [
    "two modules at once that share a third",
    'const [, { NAME }] = await Promise.all([import("./a"), import("./b")]);',
    {
      "a.ts": 'import "./name";',
      "b.ts": 'import * as shared from "./name"; export const { NAME } = shared;',
      "name.ts": `await new Promise(setImmediate); ${NAME}`,
    },
  ],
  [
    "another ?keymap",
    'import base from "./base.json?keymap"; const NAME = base.bindings[0].command;',
    { "base.json": '[{ "key": "b", "command": "^save" }] // a comment' },
  ],
  [
    "an installed package",
    'import { NAME } from "kit";',
    {
      "node_modules/kit/package.json": '{ "type": "module", "exports": { "import": "./a.js" } }',
      "node_modules/kit/a.js": NAME,
    },
  ],
])("it loads %s, and depends on just what it loaded", async (_, imports, files) => {
  const app = project({ ...files, "keys.ts": keysOf(`// import "./unused";\n${imports}`), "unused.ts": "" });
  const { issues, keymap, dependencies } = await app.compile();
  expect([issues, keymap.bindings[0]?.command]).toEqual([[], "save"]);
  expect(dependencies.map((file) => relative(app.path, file)).sort()).toEqual(
    ["keys.ts", ...Object.keys(files)].sort(),
  );
});

const IMPORT = 'import { NAME } from "./name";';

test.each([
  [{ "keys.ts": keysOf(IMPORT) }, /cannot find "\.\/name"/],
  [{ "keys.ts": keysOf(IMPORT), "name.ts": "export const NAEM = 1;" }, /"\.\/name" has no export named "NAME"/],
  [{ "keys.ts": keysOf(IMPORT), "name.ts": '\nthrow new Error("no");' }, /name\.ts:2: no$/],
  [{ "keys.ts": keysOf(IMPORT), "name.ts": "\nconst = 1;" }, /name\.ts:2: Unexpected token/],
  [{ "keys.ts": keysOf(IMPORT), "name.ts": 'import "./a.css";', "a.css": "" }, /name\.ts.*cannot run "\.\/a\.css"/],
  [{ "keys.ts": keysOf('import NAME from "./a.js?raw";'), "a.js": "" }, /cannot run "\.\/a\.js\?raw"/],
  [{ "keys.ts": keysOf('import "./a.json";'), "a.json": "{" }, /a\.json: .*JSON/],
  [{ "keys.ts": keysOf('import "./a.json?keymap";'), "a.json": '[{ "key": "entr" }]' }, /a\.json:1:11.*"Enter"/],
  [{ "keys.ts": keysOf('import "./keys.ts?keymap";') }, /imports itself/],
  [{ "keys.ts": keysOf("", 'import.meta.env.PROD ? "a" : "b"') }, /depend on import\.meta\.env\.PROD in .*keys\.ts/],
  [{ "keys.ts": keysOf('import.meta.glob("./*");') }, /import\.meta\.glob/],
  [{ "keys.ts": keysOf("", "__BETA__") }, /__BETA__ is not defined/],
  [{ "keys.ts": keysOf("", "navigator.platform") }, /depend on navigator in .*keys\.ts/],
  [
    {
      "keys.ts": keysOf(IMPORT),
      "name.ts": 'export const NAME = /Mac/.test(globalThis.navigator?.userAgent) ? "mac" : "other";',
    },
    /the keys depend on navigator in .*name\.ts/,
  ],
  [{ "keys.ts": "\nexport default [{ key: 'a' } { key: 'b' }];" }, /keys\.ts:2:30: .*Unexpected token/],
  [{ "keys.ts": 'export default [\n{ key: "a", within: "a[" }];' }, /keys\.ts:2:21: .*malformed selector/],
  [{ "keys.ts": 'export default [{ key: "a", args: new Set() }];' }, /expected a JSON value/],
  [{ "keys.ts": Buffer.from('export default [{ key: "é" }];', "latin1") }, /keys\.ts:1:25: .*neither UTF-8/],
  [{ "keys.ts": `export default [];${" ".repeat(2 ** 24)}` }, /larger than 16 MiB/],
  [{ "keys.ts": `export default [{ key: "a", args: ${"[".repeat(2e4)}${"]".repeat(2e4)} }];` }, /nested more than 256/],
  [{ "keys.ts": 'export default Array(100_001).fill({ key: "a" });' }, /more than 100000 bindings/],
  [
    {
      "keys.ts": `import { defineKeymap } from "keyfold"; import { createUserKeymap } from "keyfold/customize";
        export default createUserKeymap(defineKeymap([]), { storageKey: "keys" });`,
    },
    /changes over time/,
  ],
])("it fails with the cause (%#)", async (files, message) => {
  expect(failureOf(await project(files).compile())?.message).toMatch(message);
});

test("a file that failed is followed, and is read afresh once it is mended", async () => {
  const app = project({ "keys.ts": keysOf('import NAME from "./name.json";'), "name.json": '"save' });
  expect((await app.compile()).dependencies).toContain(join(app.path, "name.json"));
  for (const name of ["first", "second"]) {
    app.write("name.json", JSON.stringify(name));
    expect((await app.compile()).keymap.bindings[0].command).toBe(name);
  }
});

test("the work of placing every problem grows with the file's size, and no faster", () => {
  const [small, large] = [500, 2000].map((length) => {
    const each = (textOf) => Array.from({ length }, (_, n) => textOf(n));
    const source = `${each((n) => `const a${n} = [${n}];`).join("")} export default [${each(() => '{ key: "entr" }')}];`;
    let reads = 0;
    const counted = new Proxy(tokensOf(source), {
      get(tokens, name) {
        reads++;
        return tokens[name];
      },
    });
    const locate = locatorIn(counted);
    expect(each((n) => locate(`[${n}].key`, "entr"))).toEqual(
      [...source.matchAll(/"entr"/g)].map(({ index }) => index),
    );
    return reads;
  });
  expect(large).toBeLessThan(small * 4.1);
});

test("a constant may stand for the window, in a module whose keys do not depend on it", async () => {
  const app = project({ "keys.ts": keysOf("export const store = global.store;", "NAME") });
  const { issues, keymap } = await app.compile({ define: { global: "window", NAME: '"save"' } });
  expect([issues, keymap.bindings[0]?.command]).toEqual([[], "save"]);
});

test.each([
  ["FLAGS.beta", { "FLAGS.beta": '"yes"' }],
  ['FLAGS["beta"]', { FLAGS: '{ "beta": "yes" }' }],
  ["(globalThis as any).__BETA__", { "globalThis.__BETA__": '"yes"' }],
  ['globalThis.__BETA__ ?? "yes"', { __BETA__: '"no"' }],
  ["window.__BETA__", { "window.__BETA__": '"yes"' }],
  ['((FLAGS) => FLAGS.beta)({ beta: "yes" })', { "FLAGS.beta": '"no"' }],
  ["({ NAME }).NAME", { NAME: '"yes"' }],
  ['process.env.PATH ?? "yes"', { "process.env": "{}" }],
])("%s is what a bundler makes of it, given %j", async (expression, define) => {
  const { issues, keymap } = await project({ "keys.ts": keysOf("", expression) }).compile({ define });
  expect([issues, keymap.bindings[0]?.command]).toEqual([[], "yes"]);
});

test.each(["globalThis.__BETA__", 'typeof __BETA__ !== "undefined"'])(
  "keys that depend on %s are an error where the bundler keeps its constants to itself",
  async (expression) => {
    const app = project({ "keys.ts": keysOf("", `${expression} ? "a" : "b"`) });
    expect(failureOf(await app.compile({ hidesConstants: true }))?.message).toMatch(/the keys depend on __BETA__/);
    expect((await app.compile({})).issues).toEqual([]);
  },
);

test.each([
  ["keyfold", () => undefined],
  ["the bundler", (app) => join(app.path, "lib/name.ts")],
])("it depends on each tsconfig that is extended, when %s resolves the alias", async (_, resolved) => {
  const app = project({
    "tsconfig.json": '{ "extends": "./config/app" }',
    "config/app.json": '{ "extends": ["./base.json"] }',
    "config/base.json": '{ "compilerOptions": { "paths": { "@/*": ["../lib/*"] } } }',
    "lib/name.ts": NAME,
    "keys.ts": keysOf('import { NAME } from "@/name";'),
  });
  const { dependencies } = await app.compile({ resolve: async () => resolved(app) });
  expect(dependencies).toEqual(
    expect.arrayContaining(["config/app.json", "config/base.json"].map((name) => join(app.path, name))),
  );
});
