import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import plugin from "../../dist/plugins/vite/plugin.js";
import { compiler } from "../setup/compiler.js";
import { createProject, ROOT } from "../setup/folders.js";

const OUT = "src/keymaps.d.ts";
const APP = [
  { key: "j", command: "move", args: { by: 1, path: ["a", null] }, when: "open && !inModal" },
  { key: "k", command: "move", args: { by: -1, path: [] }, preventDefault: "list.length > 0 && !event.repeat" },
  { key: "Space", command: "^peek", release: "unpeek" },
];
const FILES = {
  "src/app.json": JSON.stringify(APP),
  "src/list.ts": 'export default [{ key: "s" as string, command: "save" }];',
  "src/block.json": '[{ "key": "x", "when": "full" }]',
};

function project(files = FILES) {
  const app = createProject(files, ["keyfold", "valibot", "react", "@types/react", "vue", "vite"]);
  onTestFinished(app.remove);
  const read = () => readFileSync(join(app.path, OUT), "utf8");
  const types = (...args) => app.run(process.execPath, join(ROOT, "dist/cli/bin.js"), "types", ...args);
  const writeTypes = (...more) => types(...Object.keys(files), "--out", OUT, ...more);
  const check = (texts) => compiler({ [OUT]: read(), ...texts }, app.path);
  return { ...app, read, types, writeTypes, check };
}

const PRELUDE = `import "keyfold/vite";
import { bind, defineKeymap, type Keymap, keysFor, listBindings, listCommands, mergeKeymaps, runCommand } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import * as react from "keyfold/react";
import * as vue from "keyfold/vue";
import { ref } from "vue";
import app from "./app.json?keymap";
import block from "@/block.json?keymap";
import list from "./list?keymap";
const commands = { move() {}, peek() {}, unpeek() {} };
const context = { open: true, list: [1] };
`;

const REGISTER = 'declare module "keyfold" { interface Register { keymaps: typeof app | typeof list } }';

test("what is right compiles", () => {
  const text = `${PRELUDE}${REGISTER}
    interface State { open?: boolean; list: string[] | null; more: number }
    declare const state: State;
    bind(window, app, { commands: { ...commands, move: ({ by }) => by satisfies 1 | -1 }, context });
    bind(window, app, { commands: { move: ({ by }) => by.toFixed() }, partial: true, context: () => state });
    bind(window, app, { commands, context: { open: 1, "list.length": 2, extra: 3 } });
    bind(window, app, { commands, context: {} as Record<string, unknown> });
    bind(window, app, { commands, context: {} as any });
    bind(window, list, { commands: { save() {} } });
    bind(window, block, { context: { full: true } });
    bind(window, mergeKeymaps(list, createUserKeymap(app, { storageKey: "k" })), { commands() {}, context });
    react.useKeymap(app, { commands: { move: ({ by }) => by.toFixed() }, partial: true, context });
    vue.useKeymap(app, { commands, context: { open: ref(true), list: ref([1]) } });
    vue.useKeymap(() => app, { commands, context: ref(context) });
    <react.Keys keymap={app} commands={{ move: ({ by }) => by.toFixed() }} partial context={context} />;
    const literal = defineKeymap([{ key: "s", command: "save" }]);
    [literal satisfies typeof list, list satisfies typeof literal, app satisfies Keymap];
    runCommand("move");
    runCommand({ command: "move", args: { by: -1, path: [] } });
    for (const each of listCommands()) [runCommand(each), keysFor(each), each.command === "move" && each.args.by.toFixed()];
    listBindings()[0].command satisfies "move" | "peek" | "unpeek" | "save" | undefined;`;
  const app = project();
  app.writeTypes();
  const checked = app.check({ "src/main.tsx": text });
  expect([...checked.errorsIn("src/main.tsx"), ...checked.errorsIn(OUT)]).toEqual([]);
});

test("each mistake is an error that names its cause in its first lines", () => {
  const mistakes = {
    "bind(window, app, { commands: { move() {}, peek() {} }, context });": "'unpeek' is missing",
    "bind(window, app, { commands: { ...commands, mvoe() {} }, context });": "mvoe",
    "bind(window, app, { commands: { ...commands, move: (args: { by: string }) => args }, context });": "by: string",
    "bind(window, app, { commands: { move: ({ bye }) => bye }, partial: true, context });": "bye",
    "bind(window, app, { commands, context: { opne: true, list: [] } });": "'open' is missing",
    "bind(window, app, { commands, context: () => ({ list: [] }) });": "'open' is missing",
    "bind(window, app, { commands, context: { open: true, list: {} } });": "list.length",
    "bind(window, app, { commands });": "'context' is missing",
    "bind(window, block);": "context",
    "bind(window, mergeKeymaps(app, list, block), { commands() {}, context });": "'full' is missing",
    'bind(window, createUserKeymap(block, { storageKey: "k" }), { context });': "'full' is missing",
    "react.useKeymap(block, { context });": "'full' is missing",
    "vue.useKeymap(block, { context });": "'full' is missing",
    "<react.Keys keymap={block} context={context} />;": "'full' is missing",
    'runCommand("sav");': '"sav"',
    'keysFor("sav");': '"sav"',
    'react.useShortcut("sav");': '"sav"',
    'vue.useShortcut("sav");': '"sav"',
    'runCommand({ command: "move", args: { by: 2, path: [] } });': "'2'",
    'import other from "./other.json?keymap"; other.compiled satisfies false;': "false",
  };
  const app = project();
  app.writeTypes();
  const files = Object.keys(mistakes).map((line, index) => [
    `src/${index}.tsx`,
    PRELUDE + (index ? "" : REGISTER) + line,
  ]);
  const checked = app.check(Object.fromEntries(files));
  const said = files.map(([name]) =>
    checked
      .errorsIn(name)[0]
      ?.split("\n")
      .slice(0, 3)
      .join(" ")
      .replace(/^.{0,50}?: (?=[A-Z])/, ""),
  );
  expect(said).toEqual(Object.values(mistakes).map((cause) => expect.stringContaining(cause)));
});

test("text from a keymap stays text", () => {
  const text = '"; } */ `\\\n\u2028 </script> é';
  const args = JSON.parse('{ "__proto__": 1, "a b": -1.5e30 }');
  const app = project({
    'src/it\'s "odd".json': JSON.stringify({
      name: text,
      bindings: [{ key: "a", command: text, args: [text, args], description: text }],
    }),
  });
  app.writeTypes();
  const main = `import { bind } from "keyfold"; import keymap from ${JSON.stringify('./it\'s "odd".json?keymap')};
    bind(window, keymap, { commands: { ${JSON.stringify(text)}: ([first, second]) => [first satisfies ${JSON.stringify(text)}, second["a b"].toFixed()] } });`;
  const checked = app.check({ "src/main.ts": main });
  expect([checked.errorsIn(OUT), checked.errorsIn("src/main.ts"), /^[\n -~]*$/.test(app.read())]).toEqual([
    [],
    [],
    true,
  ]);
});

test("the compiler's work grows with a file's size, and no faster", () => {
  const [small, large] = [250, 1000].map((length) => {
    const bindings = Array.from({ length }, (_, n) => ({
      key: "a",
      command: `c${n}`,
      args: { n },
      when: `a${n}.b || open`,
    }));
    const app = project({ "src/app.json": JSON.stringify(bindings), "src/list.json": "[]" });
    app.writeTypes();
    const checked = app.check({
      "src/main.ts": `import { bind, listCommands, runCommand } from "keyfold"; import app from "./app.json?keymap"; import list from "./list.json?keymap"; ${REGISTER}
        const context = { open: true, ${bindings.map((_, n) => `a${n}: { b: 1 }`)} };
        bind(window, app, { context, commands: { ${bindings.map(({ command }) => `${command}: ({ n }) => n + 1`)} } });
        for (const each of listCommands()) runCommand(each);`,
    });
    expect(checked.errorsIn("src/main.ts")).toEqual([]);
    return checked.instantiations();
  });
  expect(large).toBeLessThan(small * 4.5);
  expect(large).toBeLessThan(200_000);
});

describe("keyfold types", () => {
  test("--check writes nothing, and fails while the file is stale", () => {
    const app = project();
    expect([app.writeTypes("--check").status, existsSync(join(app.path, OUT))]).toEqual([1, false]);
    app.writeTypes();
    app.write(OUT, app.read().replaceAll("\n", "\r\n"));
    expect(app.writeTypes("--check").status).toBe(0);
    app.write("src/block.json", "[]");
    expect(app.writeTypes("--check")).toMatchObject({ status: 1, stderr: expect.stringContaining("is stale") });
  });

  test.each([
    [{ "a/keys.json": "[]", "b/keys.json": "[]" }, /a\/keys\.json and b\/keys\.json .* rename one/],
    [{ "keys.json": '[{ "key": "entr" }]' }, /keys\.json:1:11: error/],
  ])("%j writes nothing, and says why", (files, message) => {
    const app = project(files);
    expect(app.writeTypes()).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(existsSync(join(app.path, OUT))).toBe(false);
  });

  test.each([[[]], [["--out", "src/block.json"]], [["--out", OUT, "--strict"]]])(
    "%j is a wrong command line",
    (args) => {
      expect(project().types("src/app.json", ...args).status).toBe(2);
    },
  );
});

describe("the Vite plugin's types option", () => {
  const SITE = {
    "index.html": '<script type="module" src="./src/main.js"></script>',
    "src/main.js": ["app.json", "list.ts", "block.json"].map((name) => `import "./${name}?keymap";`).join("\n"),
  };
  function site() {
    const app = project();
    for (const [name, text] of Object.entries(SITE)) app.write(name, text);
    return [app, { root: app.path, configFile: false, logLevel: "silent", plugins: [plugin({ types: OUT })] }];
  }

  test("writes what the command would", async () => {
    const [app, config] = site();
    await build(config);
    expect(app.writeTypes("--check").status).toBe(0);
  });

  test("writes it before a page is opened, and follows a change", async () => {
    const [app, config] = site();
    const server = await (await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } })).listen();
    onTestFinished(() => server.close());
    expect(app.read()).toContain('"unpeek"');
    const saveAndRead = () => app.write("src/app.json", '[{ "key": "a", "command": "fresh" }]') ?? app.read();
    await expect.poll(saveAndRead, { interval: 200, timeout: 20_000 }).toContain('"fresh"');
  });

  test("must name a file of declarations", () => expect(() => plugin({ types: "src/main.ts" })).toThrow(".d.ts"));
});
