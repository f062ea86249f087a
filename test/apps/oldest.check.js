// The oldest version of each framework that the manual names, and its recipe for Svelte 4.

import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../setup/browser.js";
import { blockOf } from "../setup/manual.js";
import { pack } from "../setup/pack.js";
import { expectSuiteToPass } from "./support/project.js";

const { installApp } = pack();

describe("the oldest that an adapter runs on", () => {
  const app = installApp({}, [
    ..."react@18.0.0 react-dom@18.0.0 vue@3.3.0".split(" "),
    ..."svelte@5.33.0 solid-js@1.8.0 babel-preset-solid@1.8.0 @babel/core@7.29.7".split(" "),
    ...["common", "compiler", "compiler-cli", "core", "platform-browser"].map((name) => `@angular/${name}@20.0.0`),
    ..."rxjs@7.8.2 zone.js@0.15.1 typescript@5.8.3".split(" "),
  ]);
  test.each(["react", "vue", "svelte", "solid", "angular"])("%s passes the adapters' suite", (name) =>
    expectSuiteToPass(app, name),
  );
});

describe("Svelte 4, which has no adapter", () => {
  const open = useBrowser();
  const app = installApp({ "editing.ts": blockOf("frameworks.md", "editing.ts") }, ["svelte@4.0.0"]);

  test("keyfold installs beside it, and the manual's action works", async () => {
    const { compile } = createRequire(join(app.path, "package.json"))("svelte/compiler");
    app.write("Field.js", compile('<script>import { editing } from "./editing";</script><input use:editing>').js.code);
    app.write("main.js", 'import Field from "./Field.js"; new Field({ target: document.body });');
    const { outputFiles } = await build({ entryPoints: [join(app.path, "main.js")], bundle: true, write: false });

    const page = await open("about:blank");
    await page.evaluate(() => Object.assign(window, { save: () => (document.title = "saved"), cancel() {} }));
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.press("input", "Enter");
    expect(await page.title()).toBe("saved");
  });
});
