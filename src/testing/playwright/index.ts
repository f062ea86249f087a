import { test as base, type Page, type TestInfo } from "@playwright/test";
import { platformOf } from "../../keys/platform.ts";
import { type KeyboardOptions, type Layout, layoutFor } from "../keyboard/layout.ts";
import { type Keys, keysOn } from "../keys.ts";
import { driverFor, framesOf } from "./driver.ts";
import { browserOf } from "./input.ts";
import { prepare } from "./reports.ts";

export { expect } from "@playwright/test";
export type { KeyboardOptions, Keys };

const currentTest = (): TestInfo => base.info();

/**
 * Playwright's own `test`, with the fixture `keys` and the option `keyboard`.
 *
 * @example
 * test.use({ keyboard: { layout: "de", platform: "mac" } });
 *
 * test("search", async ({ page, keys }) => {
 *   await page.goto("/");
 *   await keys.press("/");
 * });
 */
export const test = base.extend<{ keyboard: KeyboardOptions; keys: Keys }>({
  keyboard: [{}, { option: true }],

  // Every page and popup is on this keyboard, and counts for coverage, whether or not the test asks for `keys`.
  context: async ({ context, keyboard, browserName }, use) => {
    const layout = layoutFor(keyboard);
    await prepare(context, layout, losesKeyUps(layout, browserName), currentTest);
    await use(context);
  },

  keys: async ({ page, keyboard }, use) => {
    const layout = layoutFor(keyboard);
    await use(keysOn(layout, driverFor(page, layout)));
  },
});

/**
 * The same keys for any page, with no fixture. Call it before `page.goto`.
 *
 * @example
 * const keys = await createKeys(page, { layout: "fr", platform: "win" });
 */
export async function createKeys(page: Page, options?: KeyboardOptions): Promise<Keys> {
  const layout = layoutFor(options);
  const isBlank = page.url() === "about:blank";
  if (!isBlank && platformOf(await page.evaluate(() => navigator.platform)) !== layout.platform)
    throw new Error(
      `keyfold: this page has loaded on another platform than "${layout.platform}"; call createKeys before page.goto`,
    );

  const script = await prepare(page, layout, losesKeyUps(layout, browserOf(page)), currentTest);
  await Promise.all(framesOf(page).map((frame) => frame.evaluate(script)));
  return keysOn(layout, driverFor(page, layout));
}

function losesKeyUps({ platform }: Layout, browserName: string): boolean {
  return platform === "mac" && browserName !== "chromium";
}
