// Each file of docs/quick-start.md, through its framework's compiler.
import { transformSync } from "@babel/core";
import solidPreset from "babel-preset-solid";
import { build } from "esbuild";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";
import { blockOf } from "../../test/setup/manual.js";
import { expect, test } from "../setup/test.js";

const named = (code) => code.replace("export default", "const App =");

/** For each file, a module that mounts it. */
const APPS = {
  "main.js": (code) => code,
  "Counter.tsx": (code) =>
    `${named(code)}; import { createRoot } from "react-dom/client"; createRoot(root).render(<App />);`,
  "Counter.vue": (code) =>
    `${named(compileScript(parse(code).descriptor, { id: "app", inlineTemplate: true }).content)}
    import { createApp } from "vue"; createApp(App).mount(root);`,
  "Counter.svelte": (code) =>
    `${named(compile(code, {}).js.code)}; import { mount } from "svelte"; mount(App, { target: document.body });`,
  "Counter.jsx": (code) =>
    `${named(transformSync(code, { presets: [solidPreset] }).code)}; import { render } from "solid-js/web"; render(App, root);`,
  "counter.ts": (code) => `import "@angular/compiler"; ${code}
    import { provideZonelessChangeDetection } from "@angular/core";
    import { bootstrapApplication } from "@angular/platform-browser";
    bootstrapApplication(Counter, { providers: [provideZonelessChangeDetection()] });`,
};

for (const [file, toApp] of Object.entries(APPS)) {
  test(`${file} counts, and starts again`, async ({ page, press }) => {
    const { outputFiles } = await build({
      stdin: { contents: toApp(blockOf("quick-start.md", file)), loader: "tsx", resolveDir: "." },
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      bundle: true,
      jsx: "automatic",
      write: false,
    });
    await page.goto("about:blank");
    await page.setContent("<!doctype html><app-counter id=root></app-counter>");
    await page.addScriptTag({ content: outputFiles[0].text });
    await expect(page.locator("output")).toHaveText("0");
    await press("j");
    await expect(page.locator("output")).toHaveText("1");
    await press("ControlOrMeta+k");
    await expect(page.locator("output")).toHaveText("0");
  });
}
