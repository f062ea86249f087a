// What the kit sends is what real keyboards sent, as they were recorded on Linux.
import { createKeys } from "keyfold/playwright";
import { recorded } from "../../../test/fixtures/keystrokes/cases.js";
import { expect, test } from "../../setup/test.js";

const FLAGS = ["ctrlKey", "altKey", "shiftKey", "metaKey", "modifierAltGraph"];
const describe = (event) => [event.key, event.code, ...FLAGS.filter((flag) => event[flag])].join(" ");
const casesOf = (layout) =>
  recorded.filter(({ layouts, engines, fires }) => layouts.includes(layout) && engines.includes("chromium") && fires);

test.skip(({ browserName }) => browserName !== "chromium", "only Chromium takes another layout");

// test/testing/recorded.test.js has every recorded layout. These show that a real browser gets the same.
for (const layout of ["de", "ru"]) {
  test(`${layout}: each key that was recorded to run is sent as one of its recordings`, async ({ page, blank }) => {
    const keys = await createKeys(page, { layout, platform: "linux" });
    await blank(
      "",
      (flags) => {
        addEventListener("keydown", (event) => {
          event.preventDefault();
          event.modifierAltGraph = event.getModifierState("AltGraph");
          const fields = ["key", "code", "isTrusted", ...flags].map((name) => [name, event[name]]);
          if (!/^(Control|Alt|Shift|Meta)/.test(event.key)) seen.push(Object.fromEntries(fields));
        });
      },
      FLAGS,
    );
    const wanted = [...new Set(casesOf(layout).map(({ fires }) => fires))];
    for (const key of wanted) await keys.press(key);
    const sent = await page.evaluate(() => seen);
    const isRecorded = (key, index) =>
      sent[index].isTrusted &&
      casesOf(layout).some(({ fires, event }) => fires === key && describe(event) === describe(sent[index]));
    expect([wanted.length > 100, wanted.filter((key, index) => !isRecorded(key, index))]).toEqual([true, []]);
  });
}
