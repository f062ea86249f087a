// keyfold/playwright, by what the page gets.
import { build } from "esbuild";
import { createKeys } from "keyfold/playwright";
import { expect, openedBy, test } from "../../setup/keys.js";

const onlyChromium = (browserName) => test.skip(browserName !== "chromium", "only Chromium takes another layout");

const NOTE_EVENTS = `window.events = [];
  for (const type of ["keydown", "keyup"]) addEventListener(type, (e) => events.push([type.slice(3), e.key, e.code].join(" ")));`;

/** Serves an app, with every export of keyfold in scope. */
async function open(page, markup, app, { isExposed = true } = {}) {
  const contents = `import * as core from "keyfold"; import { createUserKeymap } from "keyfold/customize";
    ${isExposed ? 'import "keyfold/testing/expose";' : ""} Object.assign(window, core, { createUserKeymap }); ${NOTE_EVENTS} (${app})();`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: "." }, bundle: true, write: false });
  await page.goto("/blank.html");
  await page.route("**/app.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<!doctype html><meta charset=utf-8>${markup}<script>${outputFiles[0].text}</script>`,
    }),
  );
  await page.goto("/app.html");
}

function mail() {
  const bindings = [
    { key: "$mod+s", command: "save" },
    { key: "g i", command: "inbox" },
    { key: "F2", command: "rename", preventDefault: false },
    { key: "Shift Shift", command: "search" },
    { key: "j", command: "next" },
    { key: "Numpad1", command: "first" },
    { key: "ControlRight", command: "talk" },
    { key: [], command: "print" },
  ];
  window.keymap = createUserKeymap(defineKeymap(bindings), { storageKey: "keys" });
  bind(window, keymap, { commands() {} });
}

const eventsIn = (page) => page.evaluate(() => events.splice(0));

test("a press says what ran, and whether it was prevented", async ({ page, keys }) => {
  await open(page, "", mail);
  for (const [key, ran, prevented] of [
    ["$mod+s", ["save"], true],
    ["g i", ["inbox"], true],
    ["F2", ["rename"], false],
    ["x", [], false],
    ["Shift Shift", ["search"], true],
    ["Numpad1", ["first"], true],
    ["ControlRight", ["talk"], true],
  ])
    expect(await keys.press(key), key).toEqual({ ran, prevented });
});

test("pressCommand follows a rebinding, and names a command that has no key", async ({ page, keys }) => {
  await open(page, "", mail);
  await page.evaluate(() => keymap.rebind("save", "F8"));
  expect((await keys.pressCommand("save")).ran).toEqual(["save"]);
  expect(await eventsIn(page)).toEqual(["down F8 F8", "up F8 F8"]);
  await expect(keys.pressCommand("print")).rejects.toThrow(/"print" has no key/);
});

test("without expose there is prevented, and the rest names the import", async ({ page, keys }) => {
  await open(page, "", mail, { isExposed: false });
  const result = await keys.press("$mod+s");
  expect(result.prevented).toBe(true);
  expect(() => result.ran).toThrow(/keyfold\/testing\/expose/);
  await expect(keys.pressCommand("save")).rejects.toThrow(/keyfold\/testing\/expose/);
});

test("prevented needs no keyfold, and survives a navigation and a frame that the key removes", async ({
  page,
  keys,
}) => {
  await page.goto("/blank.html");
  await page.evaluate(
    () => (window.onkeydown = (event) => location.assign("/blank.html?next") ?? event.preventDefault()),
  );
  expect((await keys.press("F2")).prevented).toBe(true);
  await page.waitForURL(/next/);

  await page.goto("about:blank");
  await page.setContent("<iframe srcdoc='<input>'></iframe>");
  await page.frameLocator("iframe").locator("input").focus();
  await page.evaluate(
    () => (frames[0].onkeydown = (event) => event.key === "F2" && !!event.view.frameElement.remove()),
  );
  expect((await keys.press("F4")).prevented).toBe(true);
  expect((await keys.press("F2")).prevented).toBe(true);
  expect((await keys.press("F2")).prevented).toBe(false);
});

test("a key in a connected frame or popup says what it ran in the page", async ({ page, keys }) => {
  await open(page, "<iframe srcdoc='<p tabindex=0>Frame'></iframe>", mail);
  await page.evaluate(() => connectWindow(document.querySelector("iframe")) && undefined);
  await page.frameLocator("iframe").locator("p").focus();
  expect(await keys.press("j")).toEqual({ ran: ["next"], prevented: true });
  const popup = await openedBy(page, () => page.evaluate(() => connectWindow(window.open()) && undefined));
  expect(await (await createKeys(popup)).pressCommand("save")).toEqual({ ran: ["save"], prevented: true });
  await popup.close();
});

test("a held key repeats by the clock or by count, and comes up though the work throws", async ({ page, keys }) => {
  await open(page, "<p>Text</p>", mail);
  expect((await keys.hold("j", undefined, { repeats: 2 })).ran).toEqual(["next", "next", "next"]);
  await eventsIn(page);
  const work = () => page.waitForFunction(() => events.length > 3).then(() => Promise.reject(new Error("Oh")));
  await expect(keys.hold("j", work)).rejects.toThrow("Oh");
  expect((await eventsIn(page)).at(-1)).toBe("up j KeyJ");

  await page.evaluate(() => (window.onclick = ({ shiftKey }) => events.push(`click ${shiftKey}`)));
  await keys.hold("Shift", () => page.click("p").then(() => keys.press("a")));
  expect(await eventsIn(page)).toEqual([
    "down Shift ShiftLeft",
    "click true",
    "down A KeyA",
    "up A KeyA",
    "up Shift ShiftLeft",
  ]);
});

test.describe("as a Mac", () => {
  test.use({ keyboard: { platform: "mac" } });

  test("no key comes up under Command", async ({ page, keys }) => {
    await open(page, "", mail);
    for (const _ of [1, 2]) {
      expect((await keys.press("$mod+s")).ran).toEqual(["save"]);
      expect(await eventsIn(page)).toEqual(["down Meta MetaLeft", "down s KeyS", "up Meta MetaLeft"]);
    }
  });

  test("Command+A selects, Option types, and a dead key joins a letter", async ({ page, keys, browserName }) => {
    onlyChromium(browserName);
    await open(page, "<input value=old>", () => document.querySelector("input").focus());
    await keys.press("$mod+a Alt+x Alt+u u Space b $mod+ArrowLeft a");
    await expect(page.locator("input")).toHaveValue("a≈ü b");
  });
});

test.describe("German, on Windows", () => {
  test.use({ keyboard: { layout: "de", platform: "win" } });

  test("the page sees that keyboard, and AltGr types without running Control+Alt", async ({
    page,
    keys,
    browserName,
  }) => {
    onlyChromium(browserName);
    await open(page, "<input>", () =>
      bindKeys(window, { "Control+Alt+q": () => {}, KeyQ: { run() {}, inControls: true } }),
    );
    const seen = await page.evaluate(async () => [
      navigator.platform,
      navigator.userAgentData.platform,
      (await navigator.keyboard.getLayoutMap()).get("KeyY"),
    ]);
    expect(seen).toEqual(["Win32", "Windows", "z"]);
    await page.focus("input");
    expect((await keys.press("@")).ran).toEqual([]);
    expect((await eventsIn(page)).slice(0, 3)).toEqual([
      "down Control ControlLeft",
      "down AltGraph AltRight",
      "down @ KeyQ",
    ]);
    await keys.press("/ ü Equal e");
    await expect(page.locator("input")).toHaveValue("@/üé");
  });

  test("another browser takes the keys that a US keyboard has too, and refuses the rest", async ({
    page,
    keys,
    browserName,
  }) => {
    test.skip(browserName === "chromium", "Chromium takes them all");
    await open(page, "", mail);
    await expect(keys.press("j /")).rejects.toThrow(
      /"\/" at Digit7, and firefox can be sent only.*run this test in Chromium/,
    );
    expect(await eventsIn(page)).toEqual([]);
    expect((await keys.press("$mod+s")).ran).toEqual(["save"]);
  });
});

test("createKeys refuses a page that has loaded on another platform", async ({ page }) => {
  await page.goto("/blank.html");
  const platform = process.platform === "darwin" ? "win" : "mac";
  await expect(createKeys(page, { platform })).rejects.toThrow(/before page\.goto/);
});
