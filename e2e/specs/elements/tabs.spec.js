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

test("three tabs' three changes each, all in the same instant, survive", async ({ page, context }) => {
  const tabs = [page, await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    await tab.goto("/blank.html");
    await tab.waitForFunction("window.seen");
    await tab.evaluate(() => {
      const defaults = defineKeymap([..."abcdefghi"].map((key) => ({ key, command: key })));
      window.keymap = createUserKeymap(defaults, { storageKey: "keys" });
      bind(window, keymap, { commands() {} });
    });
  }
  function rebindAll([time, commands]) {
    while (Date.now() < time);
    for (const command of commands) keymap.rebind(command, `Alt+${command}`);
  }
  const changed = (tab) =>
    tab.evaluate(() => keymap.commands.flatMap((each) => (each.changed ? each.command : [])).join(""));
  const time = Date.now() + 400;
  await Promise.all(tabs.map((tab, index) => tab.evaluate(rebindAll, [time, ["abc", "def", "ghi"][index]])));
  for (const tab of tabs) await expect.poll(() => changed(tab)).toBe("abcdefghi");

  // What another tab takes back on purpose is not put back.
  await tabs[2].evaluate(() => keymap.reset("a"));
  await tabs[1].waitForTimeout(300);
  await tabs[1].evaluate(() => keymap.reset("i"));
  await tabs[1].waitForTimeout(300);
  for (const tab of tabs) await expect.poll(() => changed(tab)).toBe("bcdefgh");
});
