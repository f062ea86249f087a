// The blank page with `keyfold/pointer`, and something of each kind to point at.
import { test as base } from "./keys.js";

export * from "./keys.js";

const PAGE = `<main style="height: 3000px">
  <div id=canvas style="height: 90px">Words that a drag could select</div>
  <div id=side style="height: 90px"></div>
  <a id=link href=#went>Link</a> <button id=button>Button</button> <input id=field aria-label=Field>
</main>`;

export const test = base.extend({
  /** Opens that page with more markup, and runs `script` in it. */
  start: ({ page, blank }, use) =>
    use(async (script, markup = "") => {
      await blank(markup + PAGE);
      await page.evaluate(() => loadPointer());
      await page.evaluate(script);
    }),

  /** Moves the pointer over an element, and presses the keys there. */
  pressAt: ({ page, keys }, use) =>
    use(async (place, ...presses) => {
      await (typeof place === "string" ? page.locator(place) : place).hover();
      for (const key of presses) await keys.press(key);
    }),
});
