import { type KeyboardOptions, layoutFor } from "./keyboard/layout.ts";
import { type Keys, keysOn } from "./keys.ts";
import { driverFor, plugIn } from "./simulated/driver.ts";

export type { KeyboardOptions, Keys };

/**
 * A keyboard for a test in jsdom or happy-dom. It presses on the focused element. From now on the page is on its
 * platform, with all that is already bound.
 *
 * @example
 * const keys = createKeys({ layout: "de", platform: "mac" });
 * expect(await keys.press("$mod+s")).toEqual({ ran: ["save"], prevented: true });
 */
export function createKeys(options?: KeyboardOptions): Keys {
  if (!globalThis.document)
    throw new Error('keyfold: there is no document; run this test in jsdom or happy-dom, or use "keyfold/playwright"');
  const layout = layoutFor(options);
  plugIn(layout);
  return keysOn(layout, driverFor(layout));
}
