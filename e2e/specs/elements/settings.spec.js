import { readFileSync } from "node:fs";
import { expect, test } from "../../setup/test.js";

const keysOf = (page, name) => page.locator("keyfold-settings li", { hasText: name }).first().locator("[part=keys]");
const button = (page, name) => page.getByRole("button", { name, exact: true });

test.describe("in the mail demo", () => {
  test.beforeEach(async ({ page, demo, press }) => {
    await demo("mail");
    await page.focus("main");
    await press("ControlOrMeta+,");
  });

  test("a key is found and recorded by keyboard alone, works at once and outlasts a reload", async ({
    page,
    demo,
    press,
  }) => {
    await page.keyboard.type("next");
    await press("Tab", "Tab", "Tab", "Tab", "Tab");
    await press("Enter", "n");
    await expect(button(page, "Reset: Next message")).toBeEnabled();
    await press("Escape", "n", "j");
    await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
    await demo("mail");
    await page.focus("main");
    await press("n");
    await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
  });

  test("a conflict is named, and can be refused or accepted", async ({ page, press }) => {
    await button(page, "Change: Star or unstar").press("Enter");
    await press("j");
    await expect(page.locator("[part=warning]:visible")).toContainText("J conflicts with “Next message”.");
    await press("Escape");
    await expect(keysOf(page, "Star or unstar")).toHaveText("S");
    await press("Enter", "j");
    await expect(page.locator("[part=warning]:visible")).toContainText("“Next message” will lose this key.");
    await expect(button(page, "Cancel")).toBeFocused();
    await press("Tab", "Enter");
    await expect(keysOf(page, "Star or unstar")).toHaveText("J");
    await expect(keysOf(page, "Next message")).toHaveText("No shortcut");
  });

  test("a reserved key is named", async ({ page, press }) => {
    await button(page, "Change: Search").press("Enter");
    await press("ControlOrMeta+Shift+P");
    await expect(page.locator("[part=warning]:visible")).toContainText("is reserved by Firefox");
  });

  test("Escape cancels a recording and leaves the dialog open", async ({ page, press }) => {
    await button(page, "Change: Next message").press("Enter");
    await expect(keysOf(page, "Next message")).toContainText("Press keys");
    await press("Escape");
    await expect(keysOf(page, "Next message")).toHaveText("J");
    await expect(button(page, "Change: Next message")).toBeFocused();
  });

  for (const key of ["Tab", "Shift+Tab"]) {
    test(`${key} cancels a recording, and moves focus`, async ({ page, press }) => {
      await button(page, "Change: Next message").press("Enter");
      await expect(keysOf(page, "Next message")).toContainText("Press keys");
      await press(key);
      await expect(keysOf(page, "Next message")).toHaveText("J");
      await expect(button(page, "Change: Next message")).not.toBeFocused();
    });
  }

  test("unbind, reset, reset all and undo", async ({ page }) => {
    for (const [name, expected] of [
      ["Unbind: Next message", "No shortcut"],
      ["Reset all", "J"],
      ["Undo", "No shortcut"],
      ["Reset: Next message", "J"],
    ]) {
      await button(page, name).press("Enter");
      await expect(keysOf(page, "Next message")).toHaveText(expected);
    }
  });

  test("the switch turns single characters off", async ({ page, press }) => {
    await page.getByRole("switch").press("Space");
    await press("Escape", "j", "c");
    await expect(page.locator(".messages [aria-current]")).toContainText("Build server");
    await expect(page.locator("#draft")).not.toBeFocused();
    await press("ControlOrMeta+k");
    await expect(page.locator("#search")).toBeFocused();
  });

  test("changes are exported and imported, and a damaged file changes nothing", async ({ page, browserName }) => {
    test.skip(browserName !== "chromium", "Playwright gets no downloads from a stock Firefox");
    await button(page, "Unbind: Next message").click();
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export").click()]);
    await button(page, "Reset all").click();

    for (const buffer of [readFileSync(await download.path()), Buffer.from("[{")]) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Import").click()]);
      await chooser.setFiles({ name: "keys.json", mimeType: "application/json", buffer });
      await expect(keysOf(page, "Next message")).toHaveText("No shortcut");
    }
    await expect(page.locator("[part=status]")).toContainText("keys.json was not imported");
  });

  test("a change reaches another tab", async ({ page, context }) => {
    const other = await context.newPage();
    await other.goto("/?demo=mail");
    await other.click("#settingsButton");
    await button(other, "Unbind: Next message").click();
    await expect(keysOf(page, "Next message")).toHaveText("No shortcut");
  });
});

test.describe("before a key is given", () => {
  test.beforeEach(({ blank }) =>
    blank('<input id="title"><textarea></textarea><keyfold-settings></keyfold-settings>', () => {
      const defaults = defineKeymap([
        { key: "$mod+k", command: "palette", inControls: true },
        { key: "$mod+b", command: "bold", within: "textarea" },
        { key: "$mod+?", command: "help" },
        { key: "e", command: "archive" },
        { key: "F6", command: "region", customizable: false },
      ]);
      const keymap = createUserKeymap(defaults, { storageKey: "keys" });
      bind(window, keymap, { commands: ({ command }) => void seen.push(command) });
      $("keyfold-settings").keymap = keymap;
    }),
  );
  const warning = (page) => page.locator("[part=warning]:visible");

  for (const command of ["palette", "bold"]) {
    test(`a letter for ${command}, which runs in a field, asks first`, async ({ page, press }) => {
      await button(page, `Change: ${command}`).press("Enter");
      await press("k");
      await expect(warning(page)).toContainText("K could no longer be typed in text fields.");
      await press("Escape");
      await page.locator("textarea").pressSequentially("kick");
      await expect(page.locator("textarea")).toHaveValue("kick");
    });
  }

  test("a chord that a default reads better asks first, and then works", async ({ page, press, seen }) => {
    await button(page, "Change: archive").press("Enter");
    await press("ControlOrMeta+Shift+Slash");
    await expect(warning(page)).toContainText("conflicts with “help”");
    await press("Tab", "Enter", "ControlOrMeta+Shift+Slash");
    expect(await seen()).toEqual(["archive"]);
    await expect(keysOf(page, "help")).toHaveText("No shortcut");
  });

  test("a locked key is refused, and its row has no buttons", async ({ page, press }) => {
    await expect(page.locator("keyfold-settings li", { hasText: "region" }).getByRole("button")).toHaveCount(0);
    await button(page, "Change: archive").press("Enter");
    await press("F6");
    await expect(warning(page)).toContainText("F6 belongs to a shortcut that cannot be changed.");
    await expect(button(page, "Use anyway")).toHaveCount(0);
    await press("Enter");
    await expect(keysOf(page, "archive")).toHaveText("E");
  });
});

test("it is translated, treats descriptions as text, and shows a problem with the store", async ({ page, blank }) => {
  await blank("<keyfold-settings></keyfold-settings>", () => {
    localStorage.keys = "{";
    const defaults = defineKeymap([{ key: "a", command: "a", description: "<b>Bold</b>" }]);
    Object.assign($("keyfold-settings"), {
      keymap: createUserKeymap(defaults, { storageKey: "keys" }),
      labels: { change: "Ändern" },
    });
  });
  await expect(button(page, "Ändern: <b>Bold</b>")).toBeVisible();
  await expect(page.locator("[part=name]")).toHaveText("<b>Bold</b>");
  await expect(page.locator("[part=problems]")).toContainText('kept under "keys.kept"');
});

test("while recordKey listens, no command and no default runs", async ({ page, blank, press, seen }) => {
  await blank("<input><input>", () => {
    bindKeys(window, { "$mod+k": note("command") });
    $("input").focus();
    window.recorded = recordKey();
  });
  await press("ControlOrMeta+k", "a", "Tab");
  expect([await page.evaluate(() => window.recorded), await seen()]).toEqual(["$mod+k a Tab", []]);
  await expect(page.locator("input").first()).toBeFocused();
  await expect(page.locator("input").first()).toHaveValue("");
});
