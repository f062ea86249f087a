// Laid out as Nuxt's minimal starter is. Its own command would fetch the newest starter from GitHub.
import { test } from "vitest";
import { useBrowser } from "../setup/browser.js";
import { pack, succeed } from "../setup/pack.js";
import { expectToHydrate, KEYMAP_TS, KEYS_JSON } from "./support/hydrated.js";
import { start } from "./support/project.js";

const open = useBrowser();
const app = pack().installApp(
  {
    "nuxt.config.ts": `import keyfold from "keyfold/vite";
      export default defineNuxtConfig({
        compatibilityDate: "2025-07-15",
        devtools: { enabled: true },
        vite: { plugins: [keyfold()] },
        vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith("keyfold-") } },
      });`,
    "tsconfig.json": JSON.stringify({
      files: [],
      references: ["app", "server", "shared", "node"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
    }),
    "app/keys.json": KEYS_JSON,
    "app/keymap.ts": KEYMAP_TS.replace("./keys", "~/keys"),
    "app/app.vue": `<script setup lang="ts">
      import "keyfold/elements/define";
      import { useKeymap, useShortcut } from "keyfold/vue";
      import { keymap } from "~/keymap";

      const saves = ref(0);
      const shown = ref<"help" | "settings">();
      useKeymap(keymap, { commands: { save: () => saves.value++, show: (what) => (shown.value = what) }, context: { saves } });
      const save = useShortcut("save", { keymap });
      </script>
      <template>
        <NuxtRouteAnnouncer />
        <kbd id="label">{{ save.label }}</kbd><output>{{ saves }}</output>
        <keyfold-help v-if="shown === 'help'" open @close="shown = undefined" />
        <div :hidden="shown !== 'settings'"><keyfold-settings :keymap.prop="keymap" /></div>
      </template>`,
  },
  ["nuxt@4.7.1", "vue@3.5.48"],
);

test("it renders on the server, hydrates, and keeps a saved change", async () => {
  succeed(app, "npx", "nuxt", "build");
  await expectToHydrate(open, await start(app, () => [".output/server/index.mjs"]));
});

test("so does its development server, where Vue would warn of a mismatch", async () => {
  const argumentsFor = (port) => [
    "node_modules/nuxt/bin/nuxt.mjs",
    "dev",
    "--no-fork",
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  await expectToHydrate(open, await start(app, argumentsFor));
});
