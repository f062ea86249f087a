import { basename } from "node:path";
import { build } from "esbuild";
import { expect, test } from "../../setup/test.js";

const PAGE = '<!doctype html><meta charset=utf-8><div id=root></div><script type=module src="app.js"></script>';
const MOVED = JSON.stringify([{ command: "-save" }, { key: "F8", command: "save" }]);
const button = (page, name) => page.getByRole("button", { name, exact: true });

// Firefox reports a module that fails to load, even if the page catches it.
test.use({ expectedError: /Loading module from .*user-keymap/ });

let files;
test.beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: ["e2e/lazy/app.jsx"],
    mainFields: ["module", "main"],
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    format: "esm",
    outdir: "out",
    bundle: true,
    splitting: true,
    write: false,
  });
  files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
});

/** Opens the app. `network.gate` is awaited before the rebinding's code is sent, and fails the fetch if it gives false. */
async function open(page, saved) {
  const network = { later: [], gate: true };
  await page.route("**/lazy/*", async (route) => {
    const name = basename(route.request().url()).split("?")[0];
    const [part] = /^(user-keymap|help|settings)/.exec(name) ?? [];
    if (part) network.later.push(part);
    if (part === "user-keymap" && !(await network.gate)) return route.fulfill({ status: 503 });
    return route.fulfill({
      contentType: files.has(name) ? "text/javascript" : "text/html",
      body: files.get(name) ?? PAGE,
    });
  });
  if (saved) {
    await page.goto("/blank.html");
    await page.evaluate((text) => (localStorage.keys = text), saved);
  }
  network.visit = async () => {
    await page.goto("/lazy/index.html", { waitUntil: "commit" });
    await page.locator("h1").waitFor();
  };
  return network;
}

test("with nothing saved, each part is fetched only when it is opened", async ({ page, press, seen }) => {
  const { visit, later } = await open(page);
  await visit();
  await press("F2");
  expect([await seen(), later]).toEqual([["save by F2"], []]);
  await press("?");
  await button(page, "Close").click();
  expect(later).toEqual(["help"]);
  await press("F4");
  await button(page, "Change: save").click();
  await press("F8");
  await button(page, "Reset: save").waitFor();
  await press("F2", "F8");
  expect([await seen(), later]).toEqual([["save by F8"], ["help", "settings", "user-keymap"]]);
});

test("a key that the person took away does not run while their changes load", async ({ page, press, seen }) => {
  const network = await open(page, MOVED);
  let release;
  network.gate = new Promise((resolve) => (release = resolve));
  await network.visit();
  await press("F2", "F8");
  expect(await seen()).toEqual([]);
  release(true);
  await expect.poll(() => press("F2", "F8").then(seen)).toEqual(["save by F8"]);
});

test("after a failed fetch the defaults apply, nothing is lost, and the settings try again", async ({
  browserName,
  page,
  press,
  seen,
}) => {
  const network = await open(page, MOVED);
  network.gate = false;
  await network.visit();
  await expect.poll(seen).toEqual([expect.stringContaining("did not load")]);
  await press("F2", "F4");
  await expect(page.getByRole("alert")).toHaveText("The shortcuts did not load.");
  expect([(await seen())[0], await page.evaluate(() => localStorage.keys)]).toEqual(["save by F2", MOVED]);
  // Firefox remembers a module that failed until the page is loaded again.
  if (browserName === "firefox") return;
  network.gate = true;
  await button(page, "Try again").press("Enter");
  await expect(button(page, "Change: save")).toHaveText("F8");
  await expect(page.getByRole("searchbox")).toBeFocused();
});

test("a first change in another tab makes it load", async ({ page, context, press, seen }) => {
  const { visit } = await open(page);
  await visit();
  const other = await context.newPage();
  await other.goto("/blank.html");
  await other.evaluate((text) => (localStorage.keys = text), MOVED);
  await page.bringToFront();
  await expect.poll(() => press("F2", "F8").then(seen)).toEqual(["save by F8"]);
});
