// `keyfold types` and the plugin's `types` option find the imports themselves.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, createLogger, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import plugin from "../../dist/plugins/vite/plugin.js";
import { compiler } from "../setup/compiler.js";
import { createProject, ROOT } from "../setup/folders.js";

const OUT = "src/keymaps.d.ts";
const listOf = (command) => JSON.stringify([{ key: "a", command }]);
const moduleOf = (command) => `export default ${listOf(command)};`;

function project(files) {
  const app = createProject(files, ["keyfold", "valibot", "vite"]);
  onTestFinished(app.remove);
  const keyfold = (...args) => app.run(process.execPath, join(ROOT, "dist/cli/bin.js"), ...args);
  const commands = () => [...new Set(app.read(OUT).match(/(?<=command: ")\w+/g))].sort();
  return { ...app, keyfold, commands, types: (...args) => keyfold("types", "--out", OUT, ...args) };
}

describe("keyfold types", () => {
  test("gives every way of writing an import its file's own type", () => {
    const commandsBySpecifier = {
      "./keys.json?keymap": "json",
      "./keys.json?keymap&v=1": "json",
      "@/keys.json?keymap": "json",
      "$lib/keys.json?keymap": "json",
      "#app/keys.json?keymap": "json",
      "src/keys.json?keymap": "json",
      "#keys?keymap": "json",
      "./typed?keymap": "ts",
      "./typed.js?keymap": "ts",
      "@/typed.js?keymap": "ts",
      "./folder?keymap": "index",
      "@/folder?keymap": "index",
      "kit?keymap": "kit",
    };
    const main = Object.entries(commandsBySpecifier).map(
      ([specifier, command], n) =>
        `import k${n} from "${specifier}"; k${n}.invocations!.command satisfies "${command}"; "${command}" satisfies NonNullable<typeof k${n}.invocations>["command"];`,
    );
    const paths = { "@/*": ["./src/*"], "$lib/*": ["./src/*"] };
    const app = project({
      "package.json": JSON.stringify({ imports: { "#app/*": "./src/*", "#keys": "./src/keys.json" } }),
      "tsconfig.json": '{ "extends": "./base.json", "include": ["src"] }',
      "base.json": JSON.stringify({ compilerOptions: { baseUrl: ".", paths } }),
      "node_modules/kit/package.json": '{ "exports": "./own.json" }',
      "node_modules/kit/own.json": listOf("kit"),
      "src/keys.json": listOf("json"),
      "src/typed.ts": moduleOf("ts"),
      "src/folder/index.ts": moduleOf("index"),
      "src/main.ts": main.join("\n"),
    });
    expect(app.types()).toMatchObject({ status: 0, stderr: "" });
    expect(app.types("--check")).toMatchObject({ status: 0, stderr: "" });
    // The declaration for any `?keymap` comes first, so that it would win a tie.
    const plain = '/// <reference types="keyfold/vite/client" />';
    const checked = compiler({ "env.d.ts": plain, [OUT]: app.read(OUT), "src/main.ts": main.join("\n") }, app.path);
    expect([...checked.errorsIn("src/main.ts"), ...checked.errorsIn(OUT)]).toEqual([]);
  });

  test("reads imports in every kind of source, and nothing that only looks like one", () => {
    const names = ["astro", "dynamic", "export", "glob", "jsx", "outside", "svelte", "type", "vue"];
    const app = project({
      ...Object.fromEntries([...names, "not"].map((name) => [`src/${name}.json`, listOf(name)])),
      "tsconfig.json": '{ "include": ["src"] }',
      "src/a.ts": `// import "./not.json?keymap";
        const text = 'import "./not.json?keymap"', pattern = /["'/*]/, other = Array.from("./not.json?keymap");
        import type keys from "./type.json?keymap";
        export { default } from "./export.json?keymap";
        import(/* a comment */ \`./dynamic.json?keymap\`);
        import.meta.glob("./gl*.json", { query: "?keymap" });
        import "../shared/outside";`,
      "shared/outside.ts": 'import "../src/outside.json?keymap";',
      "src/a.tsx": `const f = <T,>(a: T) => <p>It's from "./not.json?keymap"</p>; import("./jsx.json?keymap");`,
      "src/a.vue": `<!-- <script>import "./not.json?keymap"</script> --><p>import "./not.json?keymap"</p>
        <script setup lang="ts" generic="T extends Set<string>">import "./vue.json?keymap"</script>`,
      "src/a.svelte": '<script>import "./svelte.json?keymap"</script>',
      "src/a.astro": '---\nimport "./astro.json?keymap";\n---\n<p>import "./not.json?keymap"</p>',
      "examples/main.ts": 'import "../src/not.json?keymap";',
    });
    expect([app.types().stderr, app.commands()]).toEqual(["", names]);
  });

  test.each([
    ['import "./missing.json?keymap";', 1, /src\/main\.ts: "\.\/missing\.json\?keymap" .* not found/],
    ['import "./keys.json?keymap"; import "./other/keys.json?keymap";', 1, /src\/other\/keys\.json .* rename one/],
    ['import "/src/keys.json?keymap";', 0, /warning: src\/main\.ts: .* absolute/],
    ['import "./other/?keymap";', 0, /warning: src\/main\.ts: .* no name/],
    [`import(\`./\${name}.json?keymap\`);`, 0, /warning: src\/main\.ts: .* computed/],
  ])("says what is wrong with %s", (main, status, message) => {
    const files = { "src/keys.json": "[]", "src/other/keys.json": "[]", "src/other/index.json": "[]" };
    expect(project({ ...files, "src/main.ts": main }).types()).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });

  test("takes an alias and a constant from Vite's config, if nothing else has them", () => {
    const app = project({
      "vite.config.js":
        'export default { resolve: { alias: { lib: import.meta.dirname + "/src" } }, define: { NAME: \'"save"\' } };',
      "src/keys.js": 'export default [{ key: "a", command: NAME }];',
      "src/main.js": 'import "lib/keys?keymap";',
    });
    expect([app.types().stderr, app.commands()]).toEqual(["", ["save"]]);
  });

  test("one alias for two files is an error", () => {
    const packages = ["a", "b"].flatMap((name) => [
      [`${name}/package.json`, JSON.stringify({ imports: { "#keys": `./${name}.json` } })],
      [`${name}/${name}.json`, "[]"],
      [`${name}/index.js`, 'import "#keys?keymap";'],
    ]);
    const app = project({ ...Object.fromEntries(packages), "main.js": 'import "./a"; import "./b";' });
    expect(app.types()).toMatchObject({ status: 1, stderr: expect.stringContaining('both imported as "#keys"') });
  });

  test("types the commands of both modes", () => {
    const app = project({
      ".env.production": "VITE_NAME=shipped\nNEXT_PUBLIC_NAME=up",
      "src/keys.ts":
        'export default [{ key: "a", command: import.meta.env.DEV ? "debug" : import.meta.env.VITE_NAME, release: process.env.NEXT_PUBLIC_NAME }];',
    });
    expect([app.types("src/keys.ts").stderr, app.commands()]).toEqual(["", ["debug", "shipped", "up"]]);
  });

  test("warns of an import that the named files leave out, and of a file that hides the types", () => {
    const app = project({ "src/a.json": "[]", "src/b.json": "[]", "src/keymaps.ts": 'import "./b.json?keymap";' });
    expect(app.types("src/a.json")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/src\/b\.json is not among.*\n.*src\/keymaps\.ts hides src\/keymaps\.d\.ts/),
    });
  });
});

test("each command expands a pattern, and takes a file's own name first", () => {
  const app = project({ "src/a.json": listOf("a"), "src/[id]/b.json": listOf("b"), "src/node_modules/c.json": "{" });
  expect([app.types("src/**/*.json").status, app.commands()]).toEqual([0, ["a", "b"]]);
  expect(app.keyfold("check", "src/*.json", "src/[id]/b.json").stdout).toBe("No problems in 2 files.\n");
  expect(app.keyfold("docs", "src/*.json").stdout).toContain("| a |");
  expect(app.keyfold("check", "*.jsonc")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("*.jsonc:1:1: error: no such file"),
  });
});

describe("the Vite plugin's types option", () => {
  function site(files) {
    const app = project({
      "index.html": '<script type="module" src="/src/main.js"></script>',
      "src/main.js": 'import "./keys.json?keymap";\n// import "./old.ts?keymap";',
      "src/keys.json": listOf("own"),
      ...files,
    });
    const warnings = [];
    const customLogger = { ...createLogger("silent"), warn: (message) => warnings.push(message) };
    const config = () => ({
      root: app.path,
      configFile: false,
      logLevel: "warn",
      customLogger,
      plugins: [plugin({ types: OUT })],
    });
    async function serve() {
      const server = await (await createServer({ ...config(), server: { host: "127.0.0.1", port: 0 } })).listen();
      onTestFinished(() => server.close());
    }
    return { ...app, warnings, serve, build: () => build(config()) };
  }

  test.each(["build", "serve"])("%s reads and runs only what the app imports", async (start) => {
    const runs =
      'import { writeFileSync } from "node:fs"; writeFileSync(import.meta.dirname + "/ran", ""); export default [];';
    const app = site({
      "src/old.ts": runs,
      "examples/keys.json": listOf("other"),
      "examples/main.js": 'import "./keys.json?keymap"; import "../src/old.ts?keymap";',
    });
    await app[start]();
    expect([app.commands(), existsSync(join(app.path, "src/ran"))]).toEqual([["own"], false]);
  });

  test("a build warns only if the types were stale, and keeps those that a test needs", async () => {
    const app = site({ "src/a.test.js": 'import "./tested.json?keymap";', "src/tested.json": listOf("tested") });
    app.types();
    await app.build();
    expect(app.warnings).toEqual([]);
    app.write("src/keys.json", listOf("fresh"));
    await app.build();
    expect([app.warnings, app.commands()]).toEqual([[expect.stringContaining("was stale")], ["fresh", "tested"]]);
    rmSync(join(app.path, "src/a.test.js"));
    await app.build();
    expect(app.commands()).toEqual(["fresh"]);
  });

  test("two files of one name fail the build, and a file that hides the types is named", async () => {
    const main = 'import "./keys.json?keymap"; import "./list/keys.json?keymap";';
    const app = site({ "src/main.js": main, "src/list/keys.json": "[]", "src/keymaps.ts": "" });
    await expect(app.build()).rejects.toThrow("rename one");
    expect(app.warnings).toEqual([expect.stringContaining("keymaps.ts hides")]);
  });

  test("without an entry file, the server starts from the project's sources", async () => {
    const app = site();
    rmSync(join(app.path, "index.html"));
    await app.serve();
    expect(app.commands()).toEqual(["own"]);
  });

  test("the server follows a new import, and a file that is removed and comes back", async () => {
    const app = site({ "src/new.json": listOf("new") });
    await app.serve();
    const saveAndRead = () =>
      app.write("src/main.js", 'import "./keys.json?keymap"; import "./new.json?keymap";') ?? app.commands();
    await expect.poll(saveAndRead, { interval: 200, timeout: 20_000 }).toEqual(["new", "own"]);
    rmSync(join(app.path, "src/keys.json"));
    await expect.poll(app.commands, { timeout: 20_000 }).toEqual(["new"]);
    app.write("src/keys.json", listOf("back"));
    await expect.poll(app.commands, { timeout: 20_000 }).toEqual(["back", "new"]);
  });
});
