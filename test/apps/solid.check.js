// Solid 2, under its own Vite plugin.
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { projectAt, ROOT } from "../setup/folders.js";
import { blockOf } from "../setup/manual.js";
import { pack, succeed } from "../setup/pack.js";
import { expectStepperToWork, openWatched } from "./support/hydrated.js";
import { expectSuiteToPass } from "./support/project.js";

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  module: "preserve",
  target: "es2022",
  jsx: "preserve",
  jsxImportSource: "@solidjs/web",
};

const open = useBrowser();
const app = pack().installApp(
  {
    "vite.config.js": 'import solid from "@solidjs/vite-plugin"; export default { plugins: [solid({ ssr: true })] };',
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.tsx"] }),
    "Stepper.tsx": blockOf("frameworks.md", "Stepper.jsx"),
    "types.tsx": projectAt(ROOT).read("test/types/solid.tsx"),
    "index.html":
      '<!doctype html><head><!--script--></head><main><!--app--></main><script type="module" src="/client.jsx"></script>',
    "client.jsx": `import { hydrate } from "@solidjs/web"; import Stepper from "./Stepper";
      window.rendered = document.querySelector("section");
      hydrate(() => <Stepper />, document.querySelector("main"));`,
    "server.jsx": `import { generateHydrationScript, renderToString } from "@solidjs/web"; import Stepper from "./Stepper";
      console.log(JSON.stringify([generateHydrationScript(), renderToString(() => <Stepper />)]));`,
  },
  "solid-js@2.0.5 @solidjs/web@2.0.4 @solidjs/compiler@2.0.3 @solidjs/vite-plugin@3.0.1 vite@8.4.4 typescript@6.0.3".split(
    " ",
  ),
);

test("the manual's stepper renders on a server, and hydrates", async () => {
  succeed(app, "npx", "vite", "build");
  succeed(app, "npx", "vite", "build", "--ssr=server.jsx", "--outDir=server");
  const [script, html] = JSON.parse(succeed(app, "node", "server/server.js"));
  app.write(
    "dist/index.html",
    app
      .read("dist/index.html")
      .replace("<!--script-->", () => script)
      .replace("<!--app-->", () => html),
  );

  const { page, complaints } = await openWatched(open, await serve(join(app.path, "dist")));
  await expectStepperToWork(page);
  expect([await page.evaluate(() => rendered.isConnected), complaints]).toEqual([true, []]);
});

test("the types hold", () => void succeed(app, "npx", "tsc"));

test("it passes the adapters' suite", () => expectSuiteToPass(app, "solid"));
