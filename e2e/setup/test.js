import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** The next test may get the same page. Returns a function that lets go of the keys that are still down. */
export function trackKeys(keyboard) {
  const { down, up } = Object.getPrototypeOf(keyboard);
  const held = new Set();
  keyboard.down = (key) => held.add(key) && down.call(keyboard, key);
  keyboard.up = (key) => {
    held.delete(key);
    return up.call(keyboard, key);
  };
  return async () => {
    for (const key of held) await keyboard.up(key);
  };
}

export const test = base.extend({
  /** Matches the errors that a test causes on purpose. */
  expectedError: [undefined, { option: true }],

  /** Fails the test if the page throws. */
  page: async ({ page, expectedError }, use) => {
    const errors = [];
    const onError = ({ message }) => errors.push(message);
    page.on("pageerror", onError);
    const letGo = trackKeys(page.keyboard);
    await use(page);
    page.off("pageerror", onError);
    if (!page.isClosed()) await letGo();
    expect(errors.filter((message) => !expectedError?.test(message))).toEqual([]);
  },

  /** Opens a demo of the gallery. */
  demo: ({ page }, use) =>
    use(async (name) => {
      await page.goto(`/?demo=${name}`);
      await page.locator("#stage > *").first().waitFor();
    }),

  /** Opens the blank page with this markup, and runs `script` in it. globals.js says what is in scope there. */
  blank: ({ page }, use) =>
    use(async (markup, script = () => {}, argument = undefined) => {
      await page.goto("/blank.html");
      await page.waitForFunction("window.seen");
      await page.evaluate((html) => {
        // The page's policy forbids the style attribute, but not the property.
        document.body.innerHTML = html.replaceAll(" style=", " data-style=");
        for (const element of document.querySelectorAll("[data-style]")) element.style = element.dataset.style;
      }, markup);
      await page.evaluate(script, argument);
    }),

  /** Opens a widget of e2e/components, as in "radix/Menu", runs `script` there and focuses `#start`. */
  widget: ({ page }, use) =>
    use(async (name, script = () => {}) => {
      await page.goto(`/components.html?${name}`);
      await page.focus("#start");
      await page.evaluate(script);
    }),

  /** Presses each key in turn, by Playwright's own names. */
  press: ({ page }, use) =>
    use(async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    }),

  /** Returns what the blank page has noted since the last call. */
  seen: ({ page }, use) => use(() => page.evaluate(() => window.seen.splice(0))),

  /** Chromium's DevTools protocol, for the input that Playwright cannot make. Skips the test elsewhere. */
  devtools: async ({ page, browserName }, use, testInfo) => {
    testInfo.skip(browserName !== "chromium", "needs the DevTools protocol");
    const devtools = await page.context().newCDPSession(page);
    await use(devtools);
    // What it emulates ends with it.
    await devtools.detach().catch(() => {});
  },
});

export const caretOf = (field) => field.evaluate(({ selectionStart }) => selectionStart);

export const compose = (devtools, text) =>
  devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });

export async function accessibilityProblems(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** The window that the action opens. */
export async function openedBy(page, action) {
  const [opened] = await Promise.all([page.context().waitForEvent("page"), action()]);
  return opened;
}
