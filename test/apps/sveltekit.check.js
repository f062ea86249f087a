// SvelteKit's minimal template, as its own command writes it.
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../setup/browser.js";
import { projectAt } from "../setup/folders.js";
import { blockOf } from "../setup/manual.js";
import { NPM_INSTALL, pack, succeed } from "../setup/pack.js";
import { expectStepperToWork, expectToHydrate, KEYMAP_TS, KEYS_JSON, SHORTCUTS_SVELTE } from "./support/hydrated.js";
import { start } from "./support/project.js";

const PINNED =
  "@sveltejs/kit@2.70.4 @sveltejs/adapter-auto@7.0.1 @sveltejs/vite-plugin-svelte@7.4.0 svelte@5.63.0 svelte-check@4.8.2 typescript@6.0.3 vite@8.4.5".split(
    " ",
  );

const open = useBrowser();
const { installApp, tarball } = pack();
const parent = installApp({}, ["sv@0.17.1"]);
const app = projectAt(`${parent.path}/app`);

beforeAll(() => {
  succeed(parent, "npx", "sv", "create", "app", "--template=minimal", "--types=ts", "--no-add-ons", "--no-install");
  succeed(app, ...NPM_INSTALL, tarball, ...PINNED);
  const config = app.read("vite.config.ts").replace("plugins: [", 'plugins: [keyfold({ types: "src/keymaps.d.ts" }),');
  app.write("vite.config.ts", `import keyfold from "keyfold/vite";\n${config}`);
  app.write("src/lib/keys.json", KEYS_JSON);
  app.write("src/lib/keymap.ts", KEYMAP_TS);
  app.write("src/lib/Shortcuts.svelte", SHORTCUTS_SVELTE);
  app.write("src/lib/Stepper.svelte", blockOf("frameworks.md", "Stepper.svelte"));
  app.write(
    "src/routes/+page.svelte",
    `<script lang="ts">import Shortcuts from "../lib/Shortcuts.svelte"; import Stepper from "../lib/Stepper.svelte";</script>
    <Shortcuts /><Stepper />`,
  );
  succeed(app, "npm", "run", "build");
}, 300_000);

test.each(["preview", "dev"])(
  "under vite %s it renders on the server, hydrates, and keeps a saved change",
  async (command) => {
    const argumentsFor = (port) => ["node_modules/vite/bin/vite.js", command, "--host=127.0.0.1", `--port=${port}`];
    await expectStepperToWork(await expectToHydrate(open, await start(app, argumentsFor)));
  },
);

test("svelte-check finds each mistake, and nothing else", () => {
  const mistakes = {
    "useKeymap(keymap, { commands: { save() {} }, context: { saves: 0 } })": "'show' is missing",
    "useKeymap(keymap, () => ({ commands: { save() {} }, context: { saves: 0 } }))": "'show' is missing",
    "useKeymap(keymap, () => ({ commands() {}, context: {} }))": "'saves' is missing",
    "attachKeymap(keymap, { commands: { save() {}, show: (what: number) => what }, context: { saves: 0 } })": "number",
    "attachKeymap(keymap, { commands() {}, context: { svaes: 0 } })": "saves",
  };
  const imports = 'import { attachKeymap, useKeymap } from "keyfold/svelte"; import { keymap } from "./keymap";';
  for (const [index, call] of Object.keys(mistakes).entries()) {
    const [script, markup] = call.startsWith("use") ? [call, ""] : ["", `<p {@attach ${call}}></p>`];
    app.write(`src/lib/Wrong${index}.svelte`, `<script lang="ts">${imports}${script}</script>${markup}`);
  }
  const { stdout } = app.run("npm", "run", "check", "--", "--output=machine");
  const errors = [...stdout.matchAll(/ ERROR "(.*?)" \S+ (.*)/g)].map(([, file, message]) => [file, message]).sort();
  expect(errors).toEqual(
    Object.values(mistakes).map((cause, index) => [`src/lib/Wrong${index}.svelte`, expect.stringContaining(cause)]),
  );
});
