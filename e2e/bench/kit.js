// What a press through keyfold/playwright costs, beside Playwright's own. This one runs in Node.
import { build } from "esbuild";
import { createKeys } from "keyfold/playwright";
import { assert, median } from "./timing.js";

const APP = `import { bindKeys } from "keyfold"; import "keyfold/testing/expose";
  window.count = 0; bindKeys(window, { j: () => void count++, "Control+k": () => void count++ });`;

/** The median milliseconds of a press, by Playwright on a page without the kit, and by the kit. */
export async function measureKit(browser, key) {
  const { outputFiles } = await build({ stdin: { contents: APP, resolveDir: "." }, bundle: true, write: false });
  const pages = [await browser.newPage(), await browser.newPage()];
  const pressers = [pages[0].keyboard, await createKeys(pages[1], { platform: "linux" })];
  for (const page of pages) await page.addScriptTag({ content: outputFiles[0].text });

  const times = [[], []];
  for (let round = 0; round < 21; round++) {
    for (const [index, presser] of pressers.entries()) {
      const start = performance.now();
      for (let count = 0; count < 10; count++) await presser.press(key);
      times[index].push((performance.now() - start) / 10);
    }
  }
  for (const page of pages) {
    assert((await page.evaluate("count")) === 210, `not every ${key} ran`);
    await page.close();
  }
  return times.map(median);
}
