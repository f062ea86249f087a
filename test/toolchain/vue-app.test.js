// An app as create-vue lays it out, with the manual's script.
import { expect, test } from "vitest";
import { blockOf } from "../setup/manual.js";
import { pack, succeed } from "../setup/pack.js";
import { expectTyposToFailTheBuild } from "../setup/typed-app.js";

// Vitest's own value would make this a build for development.
delete process.env.NODE_ENV;

const scripts = {
  build: 'run-p type-check "build-only {@}" --',
  "build-only": "vite build",
  ...JSON.parse(blockOf("bundlers.md", "package.json, from create-vue")).scripts,
};
const tsconfig = (name, include, options) =>
  JSON.stringify({
    extends: "@vue/tsconfig/tsconfig.dom.json",
    include,
    compilerOptions: { tsBuildInfoFile: `./node_modules/.tmp/${name}.tsbuildinfo`, ...options },
  });

const app = pack().installApp(
  {
    "package.json": JSON.stringify({ type: "module", scripts }),
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }, { "path": "./tsconfig.vitest.json" }] }',
    "tsconfig.app.json": tsconfig("app", ["env.d.ts", "src/**/*", "src/**/*.vue"], { paths: { "@/*": ["./src/*"] } }),
    "tsconfig.node.json": tsconfig("node", ["vite.config.*"], { types: ["node"] }),
    "env.d.ts": blockOf("bundlers.md", "env.d.ts"),
    "tsconfig.vitest.json": tsconfig("vitest", ["env.d.ts", "src/__tests__/*"], { paths: { "@/*": ["./src/*"] } }),
    "src/__tests__/app.ts": 'export { default } from "../App.vue";',
    "vite.config.ts": `import { fileURLToPath, URL } from "node:url";
      import vue from "@vitejs/plugin-vue";
      import keyfold from "keyfold/vite";
      import { defineConfig } from "vite";
      export default defineConfig({
        plugins: [vue(), keyfold({ types: "src/keymaps.d.ts" })],
        resolve: { alias: { "@": fileURLToPath(new URL("./src", import.meta.url)) } },
      });`,
    "index.html": '<div id="app"></div><script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("#app");',
    "src/names.ts": 'export const SAVE = "save";',
    "src/more.ts": `import { SAVE } from "@/names";
      export default [{ key: "s", command: SAVE }, ...(import.meta.env.PROD ? [] : [{ key: "MediaRecord", command: "debug" }])];`,
    "src/App.vue": `<script setup lang="ts">
      import { useKeymap } from "keyfold/vue";
      import { ref } from "vue";
      import keys from "@/keys.json?keymap";
      import more from "./more?keymap";
      const open = ref(true);
      useKeymap(keys, { commands: { next() {} }, context: { open } });
      useKeymap(more, { commands: { save() {}, debug() {} } });
      </script>
      <template><p>It's {{ open }}</p></template>`,
  },
  "vue@3.5 vite@8 @vitejs/plugin-vue@6 vue-tsc@3 typescript@6.0 @vue/tsconfig@0.9 @types/node@20 npm-run-all2@8 jiti@2".split(
    " ",
  ),
);

test("a fresh clone builds, a typo fails, and the fix passes", () => {
  expectTyposToFailTheBuild(app, "src/keys.json");
  // The plugin and the command agree, though one key is for development alone.
  expect(app.run("npx", "vite", "build")).toMatchObject({ status: 0, stderr: "" });
  expect(succeed(app, "grep", "-rohE", "MediaRecord|save", "dist")).toMatch(/^(save\n)+$/);
});
