// Laid out as Astro's minimal example is, with islands in Svelte and Solid. Its own command would fetch that from GitHub.
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { blockOf } from "../setup/manual.js";
import { pack, succeed } from "../setup/pack.js";
import { expectStepperToWork, expectToHydrate, KEYMAP_TS, KEYS_JSON, SHORTCUTS_SVELTE } from "./support/hydrated.js";
import { start } from "./support/project.js";

const open = useBrowser();
const app = pack().installApp(
  {
    "astro.config.mjs": `import solid from "@astrojs/solid-js";
      import svelte from "@astrojs/svelte";
      import { defineConfig } from "astro/config";
      import keyfold from "keyfold/vite";
      export default defineConfig({ integrations: [svelte(), solid()], vite: { plugins: [keyfold()] } });`,
    "tsconfig.json":
      '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "**/*"], "exclude": ["dist"] }',
    "src/keys.json": KEYS_JSON,
    "src/keymap.ts": KEYMAP_TS,
    "src/Shortcuts.svelte": SHORTCUTS_SVELTE,
    "src/Stepper.jsx": blockOf("frameworks.md", "Stepper.jsx"),
    "src/Tooltip.jsx": `import { useShortcut } from "keyfold/solid";
      export default function Tooltip() {
        const save = useShortcut("save");
        return <p id="tooltip">Save {save().label}</p>;
      }`,
    "src/pages/index.astro": `---
import Shortcuts from "../Shortcuts.svelte";
import Stepper from "../Stepper.jsx";
import Tooltip from "../Tooltip.jsx";
---
<html lang="en">
  <head><meta charset="utf-8" /><title>Astro</title></head>
  <body><Shortcuts client:load /><Stepper client:load /><Tooltip client:load /></body>
</html>`,
  },
  "astro@7.5.1 @astrojs/svelte@9.0.1 @astrojs/solid-js@7.0.2 svelte@5.63.0 solid-js@1.9.21 typescript@6.0.3".split(" "),
);

async function expectIslandsToWork(url) {
  const page = await expectToHydrate(open, url);
  await expectStepperToWork(page);
  await expect.poll(() => page.textContent("#tooltip"), { timeout: 30_000 }).toBe("Save F8");
}

test("islands render on the server, hydrate, and share a saved change", async () => {
  succeed(app, "npx", "astro", "build");
  expect(app.read("dist/index.html")).toMatch(/<section[^>]*>(<!--.*?-->)*<button/);
  await expectIslandsToWork(await serve(join(app.path, "dist")));
});

test("so do those of its development server, which bundles each import of keyfold ahead", async () => {
  const argumentsFor = (port) => [
    "node_modules/.bin/astro",
    "dev",
    "--ignore-lock",
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  await expectIslandsToWork(await start(app, argumentsFor));
});
