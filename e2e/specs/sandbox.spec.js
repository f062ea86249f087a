import { build } from "esbuild";
import { expect, test } from "../setup/test.js";

async function bundle(name) {
  const options = {
    bundle: true,
    write: false,
    define: { "process.env.NODE_ENV": '"production"' },
  };
  const { outputFiles } = await build({ entryPoints: [`e2e/sandbox/${name}`], ...options });
  return outputFiles[0].text;
}

const PAGES = {
  "host.html": '<!doctype html><meta charset=utf-8><div id=app></div><script src="/host.js"></script>',
  "mail.html": '<input><button id=list>List</button><button id=ask>Ask</button><script src="/mail.js"></script>',
};

for (const [kind, sandbox] of [
  ["default", true],
  ["older", { speedy: false }],
]) {
  test(`an app in qiankun's ${kind} sandbox has sequences, listings and exclusive`, async ({ page, press, seen }) => {
    await page.route(/\/(host|mail)\.\w+$/, async (route) => {
      const name = route.request().url().split("/").at(-1);
      const contentType = name in PAGES ? "text/html" : "text/javascript";
      await route.fulfill({ contentType, body: PAGES[name] ?? (await bundle(name)) });
    });
    await page.goto("/host.html");
    await page.evaluate((options) => window.load(options), sandbox);

    await press("j", "g", "i", "d", "d", "g", "j");
    expect(await seen()).toEqual(["next", "inbox", "delete", "grid", "next"]);

    await page.focus("input");
    await press("j");
    await expect(page.locator("input")).toHaveValue("j");

    await page.click("#list");
    expect(await seen()).toEqual(["grid,inbox,next", 3, "next"]);

    await page.click("#ask");
    await press("j", "y");
    expect(await seen()).toEqual(["yes"]);
  });
}
