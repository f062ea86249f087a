// `npm run bench`. Name libraries after `--` to leave the others out, and add `--before=<commit>` to compare with it.

import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { recorded } from "../../test/fixtures/keystrokes/cases.js";
import { measureKit } from "./kit.js";
import { assertNoKeydownListener, browser, closeBrowser, measureApart, openPage } from "./pages.js";
import { profileHit } from "./profile.js";

const VS_CODE = process.env.KEYFOLD_VSCODE_KEYMAP ?? "../shared/real-keymaps/vscode-linux.json";

const page = await openPage("libraries", "workloads", "measure");

const all = await page.evaluate(() => Object.keys(bench.libraries));
const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const names = all.filter((name) => !chosen.length || ["bare", "before", ...chosen].includes(name));
const shown = names.slice(1);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const inMs = (time) => `${time.toFixed(2)} ms`;

function table(...heads) {
  console.log();
  row(...heads);
  row(...heads.map(() => "---"));
}

console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
table("A keydown, against a bare listener", ...shown, "bare");
const text = existsSync(VS_CODE) ? readFileSync(VS_CODE, "utf8") : undefined;
const workloads = await page.evaluateHandle((source) => bench.createWorkloads(source), text);
function measureNext(remaining, which) {
  const { value } = remaining.next();
  return value && bench.compareKeydowns(value, which);
}
for (let result; (result = await workloads.evaluate(measureNext, names)); ) {
  await assertNoKeydownListener(page);
  const ratios = shown.map((name) => `${result.ratios[name].toFixed(2)}x`);
  row(result.name, ...ratios, `${result.bareMicroseconds.toFixed(2)} µs`);
}

// The peers' key strings have no positions, or spell them in other ways.
const cases = recorded.filter(({ kind }) => kind !== "position");
const scores = await page.evaluate(([which, list]) => which.map((name) => bench.score(name, list)), [shown, cases]);
row(`${cases.length} keystroke cases passed`, ...scores.map((share) => `${(share * 100).toFixed(1)}%`), "");

await page.close();

table("One key that hits", "DOM calls, from a script", "DOM calls, from the keyboard", "Allocated, from a script");
for (const name of shown.filter((each) => ["keyfold", "before"].includes(each))) {
  const { fromScript, fromKeyboard, bytes } = await profileHit(name);
  row(name, fromScript, fromKeyboard, `${(bytes / 1000).toFixed(1)} kB`);
}

table("A wheel event, against a bare listener", "Over the target", "Ten elements below it");
for (const key of ["Control+Wheel", "Control+WheelDown"]) {
  const atDepth = async (depth) =>
    (await measureApart("wheel", (at) => bench.measureWheel(at), [key, depth])).toFixed(2);
  row(key, `${await atDepth(0)}x`, `${await atDepth(10)}x`);
}

table("A keydown that asks `inModal`, among 20,000 elements", "Time");
for (const state of await measureApart("modal", () => Object.keys(bench.STATES))) {
  row(state, inMs(await measureApart("modal", (name) => bench.measureInModal(name), state)));
}

table("Rendering 1,000 rows of five keys again", "Time", "Against `useKeymap`");
const renders = await measureApart("hooks", () => bench.measureRerender());
for (const [name, time] of renders) row(name, inMs(time), `${(time / renders[0][1]).toFixed(2)}x`);

table("A press in a test", "Playwright", "The kit", "Ratio");
for (const key of ["j", "Control+k"]) {
  const [own, kit] = await measureKit(browser, key);
  row(key, inMs(own), inMs(kit), `${(kit / own).toFixed(2)}x`);
}

table("Setting up", "Time", "At ten times the size");
for (const [name, time, tenfold] of await measureApart("growth", (source) => bench.measureGrowth(source), text)) {
  row(name, inMs(time), `${(tenfold / time).toFixed(1)}x`);
}

const againstTanStack = await measureApart("growth", () => bench.bindingAgainstTanStack());
console.log(`\nChecking, compiling and binding 1,000 bindings: ${againstTanStack.toFixed(2)}x TanStack's registering.`);
const { without, beside } = await measureApart("hooks", () => bench.measureLabels());
console.log(`Binding a keymap: ${inMs(without)}, and ${inMs(beside)} beside 200 useShortcut.`);
const [opening, change] = await measureApart("settings", () => bench.measureSettings());
console.log(
  `One change in settings of 200 commands: ${inMs(change)}, or ${(change / opening).toFixed(2)}x opening them.`,
);
if (!text) console.log(`VS Code's keymap was left out: there is no ${VS_CODE}. KEYFOLD_VSCODE_KEYMAP can name it.`);

await closeBrowser();
