// Commands and the help among the menus and dialogs of real libraries.
import { expect, test } from "../../setup/test.js";

const help = (page) => page.locator("keyfold-help dialog");
const listed = (page) => page.locator("keyfold-help [part=name]").filter({ hasNotText: "folder" });
const ON_THE_PAGE = ["compose", "archive", "help"];

async function choose(page, menu, item) {
  await page.click(menu);
  await page.getByRole("menuitem", { name: item }).click();
  await expect(page.locator("[role=menu]")).toHaveCount(0);
}

/** The pointer goes there whatever is in the way, as a person's does. */
async function pointAt(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
}

for (const kit of ["Radix", "Mui", "Aria"]) {
  test(`a ${kit} menu runs commands for the place that it was opened from`, async ({ page, widget, press, seen }) => {
    await widget(`app/With${kit}`);
    await choose(page, ".outer", "archive");
    expect(await seen()).toEqual(["archive"]);

    await choose(page, ".outer", "help");
    await expect(listed(page)).toHaveText(ON_THE_PAGE);
    await press("Escape");
    await expect(help(page)).toBeHidden();
    if (kit !== "Mui") await expect(page.locator(".outer")).toBeFocused();

    await press("n");
    await choose(page, ".inner", "archive");
    await choose(page, ".inner", "help");
    await expect(listed(page)).toHaveText(["help"]);
    expect(await seen()).toEqual([]);
  });

  test(`the help over a ${kit} dialog takes the pointer and the keys, and closes alone`, async ({
    page,
    widget,
    press,
    seen,
  }) => {
    await widget(`app/With${kit}`);
    await press("n");
    await page.click("#draft");
    const click = async (locator) => (await pointAt(page, locator)) ?? page.mouse.down().then(() => page.mouse.up());
    const closers = [
      () => press("Escape"),
      () => click(help(page).locator("[part=button]")),
      () => page.mouse.click(3, 3),
    ];

    for (const close of closers) {
      await press("x", "F1");
      await expect(help(page)).toBeVisible();
      await close();
      await expect(help(page)).toBeHidden();
      await expect(page.locator("#draft")).toBeFocused();
    }

    await press("F1");
    const sheet = help(page).locator(".sheet");
    await pointAt(page, sheet);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => sheet.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
    await click(help(page).locator("input"));
    await press("h", "e", "l", "Tab");
    await expect(help(page).locator("[part=button]")).toBeFocused();
    await expect(help(page).locator("li:visible")).toHaveCount(1);
    await click(page.locator("keyfold-help > button"));
    await press("Escape", "x");
    await expect(page.locator("#draft")).toHaveValue("xxxx");
    expect(await seen()).toEqual(["tour"]);
  });
}

test("the help, opened from cmdk, lists the page's keys", async ({ page, widget, press }) => {
  await widget("app/WithRadix");
  await press("F4");
  await expect(page.locator("[cmdk-input]")).toBeFocused();
  await press("Enter");
  await expect(listed(page)).toHaveText(ON_THE_PAGE);
  await press("Escape", "n");
  await expect(page.locator("#draft")).toBeVisible();
});

test("a submenu of a context menu, which has no trigger, runs the page's commands", async ({
  page,
  widget,
  press,
  seen,
}) => {
  await widget("app/ContextMenu");
  await page.click("#start", { button: "right" });
  await page.getByRole("menuitem", { name: "Move" }).press("ArrowRight");
  await expect(page.getByRole("menuitem", { name: "archive" })).toBeFocused();
  await press("Enter");
  expect(await seen()).toEqual(["archive"]);
});

test("a menu's own keymap still counts, and a menu that is part of the page is a place", async ({
  page,
  blank,
  seen,
}) => {
  const menu = (id) => `<div id=${id} role=menu><p role=menuitem tabindex=0>Item</p></div>`;
  await blank(
    `<nav><button aria-expanded=true aria-controls=popup>More</button></nav>${menu("popup")}${menu("fixed")}`,
    () => {
      for (const target of ["#popup", "#fixed", "nav"]) {
        bind($(target), defineKeymap([{ key: [], command: "run" }]), {
          commands: { run: () => seen.push(target) && PASS },
        });
      }
    },
  );
  for (const [id, expected] of [
    ["popup", ["#popup", "nav"]],
    ["fixed", ["#fixed"]],
  ]) {
    await page.focus(`#${id} p`);
    await page.evaluate(() => runCommand("run"));
    expect(await seen()).toEqual(expected);
  }
});
