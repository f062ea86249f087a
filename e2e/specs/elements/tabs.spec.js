import { expect, test } from "../../setup/test.js";

function open() {
  const defaults = defineKeymap([..."ab"].map((key) => ({ key, command: key })));
  window.keymap = createUserKeymap(defaults, { storageKey: "keys" });
  bind(window, keymap, { commands() {} });
}

/** Waiting without yielding keeps the tab from hearing of the other's change before it makes its own. */
function rebindAt([time, command, key]) {
  while (Date.now() < time);
  keymap.rebind(command, key);
}

test("two tabs' changes in the same instant both survive", async ({ page, context }) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) {
    await tab.goto("/blank.html");
    await tab.waitForFunction("window.seen");
    await tab.evaluate(open);
  }
  for (const keys of ["cd", "ef", "gh"]) {
    const time = Date.now() + 300;
    await Promise.all(tabs.map((tab, index) => tab.evaluate(rebindAt, [time, "ab"[index], keys[index]])));
    for (const tab of tabs) {
      await expect.poll(() => tab.evaluate(() => keymap.commands.map((each) => each.keys).join(""))).toBe(keys);
    }
  }
});
