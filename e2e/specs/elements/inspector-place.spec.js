// The inspector stays out of the way, and knows of the person's changes.
import { expect, test } from "../../setup/test.js";

const INSPECTOR = "<keyfold-inspector></keyfold-inspector>";
const panel = (page) => page.locator("[part=inspector]");
const keystrokes = (page) => page.locator("[part=keystrokes]");

async function clickMiddleOf(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

test("it says that the person switched a key off, changed it or removed it", async ({ page, blank, press }) => {
  await blank(INSPECTOR, () => {
    const defaults = defineKeymap(
      ["j", "F2", "F4"].map((key, index) => ({ key, command: ["next", "save", "open"][index] })),
    );
    const keymap = createUserKeymap(defaults, { storageKey: "keys" });
    bind(window, keymap, { commands() {} });
    keymap.characterKeys = false;
    keymap.rebind("save", "F6");
    keymap.rebind("open", []);
  });
  for (const [key, text] of [
    ["j", "next: j is switched off"],
    ["F2", "save: the person has changed its keys from F2 to F6"],
    ["F4", "open: the person has removed its key F4"],
  ]) {
    await press(key);
    await expect(keystrokes(page).locator("li").first()).toContainText(text);
  }
});

test("it covers neither the help nor the settings, and comes back after them", async ({ page, blank }) => {
  await blank(`<keyfold-help></keyfold-help>${INSPECTOR}`, () => {
    const defaults = defineKeymap(
      Array.from({ length: 60 }, (_, n) => ({ key: `Alt+x ${n % 10} ${Math.floor(n / 10)}`, command: `c${n}` })),
    );
    window.keymap = createUserKeymap(defaults, { storageKey: "keys" });
    bind(window, keymap, { commands() {} });
  });
  async function overlaps(selector) {
    const [a, b] = [await panel(page).boundingBox(), await page.locator(selector).boundingBox()];
    return !!a && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  }
  await page.evaluate(() => ($("keyfold-help").open = true));
  await expect.poll(() => overlaps("keyfold-help dialog")).toBe(false);
  await page.keyboard.press("Escape");
  await expect(keystrokes(page)).toBeVisible();

  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("keyfold-settings"), { keymap })),
  );
  await expect.poll(() => overlaps("keyfold-settings")).toBe(false);
  await page.evaluate(() => $("keyfold-settings").remove());
  await expect(keystrokes(page)).toBeVisible();
});

test("under a native modal no click falls through it, and its button works", async ({ page, blank, seen }) => {
  await blank(`<dialog closedby=any><button>Inside</button></dialog>${INSPECTOR}`, () => {
    for (const type of ["pointerdown", "mouseup", "click"]) document.addEventListener(type, note(type), true);
    $("dialog").showModal();
  });
  await clickMiddleOf(page, keystrokes(page));
  await clickMiddleOf(page, panel(page).locator("button"));
  await expect(keystrokes(page)).toBeHidden();
  await expect(page.locator("dialog button")).toBeFocused();
  expect(await seen()).toEqual([]);
});

test("its key hides it, and it stays hidden after a reload", async ({ page, blank, press }) => {
  await blank(INSPECTOR);
  await press("Control+Shift+F12");
  await expect(keystrokes(page)).toBeHidden();
  await blank(INSPECTOR);
  await expect(panel(page).locator("button")).toHaveText("Show");
  await expect(keystrokes(page)).toBeHidden();
  await press("Control+Shift+F12");
  await expect(keystrokes(page)).toBeVisible();
});
