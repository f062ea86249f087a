import { expect, test } from "../../setup/pointer.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const keysOf = (page, name) => () => page.evaluate((command) => keysFor(command), name);

test.describe("the settings", () => {
  test.beforeEach(({ start }) =>
    start(() => {
      const defaults = defineKeymap([
        { key: "F2", command: "save" },
        { key: "Alt+MouseLeft", command: "pick" },
        { key: "Control+Wheel", command: "zoom" },
      ]);
      const keymap = createUserKeymap(defaults, { storageKey: "keys" });
      bind(window, ($("keyfold-settings").keymap = keymap), { commands: ({ command }) => void seen.push(command) });
    }, "<keyfold-settings></keyfold-settings>"),
  );

  for (const [command, pressed, recorded] of [
    ["save", "MouseMiddle", "MouseMiddle"],
    ["save", "Shift+MouseLeft", "Shift+MouseLeft"],
    ["save", "Alt+WheelUp", "Alt+WheelUp"],
    ["zoom", "Alt+WheelUp", "Alt+Wheel"],
  ]) {
    test(`record ${pressed} for ${command}, and it does not run until the next time`, async ({
      page,
      keys,
      pressAt,
      seen,
    }) => {
      await button(page, `Change: ${command}`).click();
      await keys.press(pressed);
      await expect.poll(keysOf(page, command)).toEqual([recorded]);
      expect(await seen()).toEqual([]);
      await pressAt("#side", pressed);
      await expect.poll(seen).toEqual([command]);
    });
  }

  test("a plain click leaves the recording, and changes nothing", async ({ page, keys }) => {
    await button(page, "Change: save").click();
    await page.click("#field");
    await keys.press("F2");
    expect([await keysOf(page, "save")(), await page.evaluate("seen")]).toEqual([["F2"], ["save"]]);
  });

  test("a button that another command has is a conflict", async ({ page, keys }) => {
    await button(page, "Change: save").click();
    await keys.press("Alt+MouseLeft");
    await expect(page.locator("[part=warning]:visible")).toContainText("pick");
    expect(await keysOf(page, "save")()).toEqual(["F2"]);
  });
});

test("the help lists the buttons of a keymap that has no focus", async ({ start, page }) => {
  await start(() => {
    bindKeys($("#canvas"), { MouseMiddle: { run() {}, description: "Pan" }, x: { run() {}, description: "Cut" } });
    $("keyfold-help").open = true;
  }, "<keyfold-help></keyfold-help>");
  await expect(page.locator("keyfold-help [part~=row]")).toHaveText([/Pan.*Middle click/]);
});

test("the inspector says where the pointer was not", async ({ start, page, pressAt }) => {
  await start(() => {
    bind(window, defineKeymap([{ key: "MouseMiddle", command: "pan", within: "#canvas" }]), { commands() {} });
  }, "<keyfold-inspector></keyfold-inspector>");
  await pressAt("#side", "MouseMiddle");
  const last = page.locator("[part=keystrokes] li").first();
  await expect(last).toContainText("MouseMiddle");
  await expect(last).toContainText("the pointer is not within #canvas");
});
