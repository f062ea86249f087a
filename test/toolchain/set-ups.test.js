// The set-ups of docs/bundlers.md, with their files and their scripts as they are printed.
import { expect, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { blockOf } from "../setup/manual.js";
import { pack, succeed } from "../setup/pack.js";

const { installApp } = pack();
const open = useBrowser();

const MAIN = `import { bind } from "keyfold";
  import keymap from "./keys.json?keymap";
  bind(window, keymap, { commands: { greet: () => (document.title = "hello") } });`;

const COMPILER = {
  strict: true,
  noEmit: true,
  allowJs: true,
  module: "preserve",
  target: "es2022",
  skipLibCheck: true,
};
const pageWith = (script) => `<script type="module" src="${script}"></script>`;

for (const [tool, config, packages, files, folder] of [
  ["Vite", "vite.config.js", ["vite@8"], { "src/main.ts": MAIN, "index.html": pageWith("/src/main.ts") }, "dist"],
  [
    "webpack",
    "webpack.config.js",
    ["webpack@5", "webpack-cli@6"],
    { "src/index.js": MAIN, "index.html": pageWith("/dist/main.js") },
    "",
  ],
  ["esbuild", "build.js", ["esbuild"], { "src/main.ts": MAIN, "index.html": pageWith("/dist/main.js") }, ""],
]) {
  const manifest = { type: "module", ...JSON.parse(blockOf("bundlers.md", `package.json, with ${tool}`)) };
  const app = installApp(
    {
      ...files,
      [config]: blockOf("bundlers.md", config),
      "package.json": JSON.stringify(manifest),
      "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER, include: ["src"] }),
      "src/keys.json": '[{ "key": "g", "command": "greet" }]',
    },
    [...packages, "typescript@6"],
  );

  test(`${tool} builds an app whose key works`, async () => {
    succeed(app, "npm", "run", "build");
    const page = await open(await serve(`${app.path}/${folder}`));
    await page.keyboard.press("g");
    expect(await page.title()).toBe("hello");
  });
}
