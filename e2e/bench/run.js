// `npm run bench`. Name libraries after `--` to leave the others out.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { recorded } from "../../test/fixtures/keystrokes/cases.js";
import { findChromium } from "../setup/browsers.js";

const VS_CODE = process.env.KEYFOLD_VSCODE_KEYMAP ?? "../shared/real-keymaps/vscode-linux.json";

const { outputFiles } = await build({
  stdin: {
    contents: ["libraries", "workloads", "measure"].map((name) => `export * from "./${name}.js";`).join(""),
    resolveDir: "e2e/bench",
  },
  alias: { keyfold: "./src/index.ts" },
  define: { "process.env.NODE_ENV": '"production"' },
  bundle: true,
  globalName: "bench",
  write: false,
});

// An isolated page has a finer clock.
const headers = {
  "Content-Type": "text/html",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const server = createServer((_, response) => response.writeHead(200, headers).end("<!doctype html>"));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await chromium.launch(findChromium());
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}`);
await page.addScriptTag({ content: outputFiles[0].text });

const all = await page.evaluate(() => Object.keys(bench.libraries));
const chosen = process.argv.slice(2);
const names = all.filter((name) => !chosen.length || name === "bare" || chosen.includes(name));
const shown = names.slice(1);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}\n`);
row("A keydown, against a bare listener", ...shown, "bare");
row(...Array(shown.length + 2).fill("---"));
const text = existsSync(VS_CODE) ? readFileSync(VS_CODE, "utf8") : undefined;
const workloads = await page.evaluateHandle((source) => bench.createWorkloads(source), text);
function measureNext(remaining, which) {
  const { value } = remaining.next();
  return value && bench.compareKeydowns(value, which);
}
for (let result; (result = await workloads.evaluate(measureNext, names)); ) {
  const ratios = shown.map((name) => `${result.ratios[name].toFixed(2)}x`);
  row(result.name, ...ratios, `${result.bareMicroseconds.toFixed(2)} µs`);
}

// The peers' key strings have no positions, or spell them in other ways.
const cases = recorded.filter(({ kind }) => kind !== "position");
const scores = await page.evaluate(([which, list]) => which.map((name) => bench.score(name, list)), [shown, cases]);
row(`${cases.length} keystroke cases passed`, ...scores.map((share) => `${(share * 100).toFixed(1)}%`), "");

const { againstTanStack, tenfold } = await page.evaluate(() => bench.compareSetups());
console.log(`\nChecking, compiling and binding 1,000 bindings: ${againstTanStack.toFixed(2)}x TanStack's registering.`);
console.log(`10,000 bindings against 1,000: ${tenfold.toFixed(1)}x the time.`);
if (!text) console.log(`VS Code's keymap was left out: there is no ${VS_CODE}. KEYFOLD_VSCODE_KEYMAP can name it.`);

await browser.close();
server.close();
