// The settings by keyboard alone, inside the dialogs of real libraries.
import { expect, test } from "../../setup/keys.js";

const CONTROLS = [
  "Search shortcuts",
  "switch",
  "Import",
  "Export",
  "Reset all",
  ...["save", "open"].flatMap((name) => [`Change: ${name}`, `Unbind: ${name}`, `Add: ${name}`]),
];

const button = (page, name) => page.getByRole("button", { name, exact: true });

function nameOfFocus() {
  const focus = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
  return focus.ariaLabel || focus.title || focus.role || focus.textContent;
}

/** The names of what gets focus at each press. */
async function walk(page, key, presses) {
  const names = [];
  while (names.length < presses) {
    await page.keyboard.press(key);
    // A trap may move the focus again in a timer.
    await page.waitForTimeout(20);
    names.push(await page.evaluate(nameOfFocus));
  }
  return names;
}

async function open({ page, widget }, library, script) {
  await widget(`settings/${library}`, script);
  await page.keyboard.press("Enter");
  await page.getByRole("searchbox").focus();
}

for (const library of ["Radix", "Mui", "Aria", "FocusTrap", "Native"]) {
  test(`${library}: Tab comes to every control in turn, in both directions`, async ({ page, widget }) => {
    await open({ page, widget }, library);
    expect(await walk(page, "Tab", CONTROLS.length)).toEqual([...CONTROLS.slice(1), "Done"]);
    expect(await walk(page, "Shift+Tab", CONTROLS.length)).toEqual(CONTROLS.toReversed());
    // From a native dialog, Tab goes on to the browser's own controls.
    if (library === "Native") return;
    expect([await walk(page, "Shift+Tab", 1), await walk(page, "Tab", 1)]).toEqual([["Done"], [CONTROLS[0]]]);
  });

  test(`${library}: Escape ends a recording, answers a question, and only then closes`, async ({
    keys,
    page,
    widget,
    press,
  }) => {
    await open({ page, widget }, library);
    await walk(page, "Tab", 5);
    await press("Enter");
    await keys.hold("Escape", undefined, { repeats: 2 });
    await press("Enter", "F4");
    await expect(button(page, "Cancel")).toBeFocused();
    await keys.hold("Escape", undefined, { repeats: 2 });
    await expect(button(page, "Change: save")).toBeFocused();
    await press("Enter", "F3");
    await expect(button(page, "Change: save")).toHaveText("F3");
    await expect(button(page, "Reset: save")).toBeVisible();
    await press("Escape");
    await expect(page.locator("keyfold-settings")).toHaveCount(0);
  });
}

for (const library of ["Radix", "Mui", "Aria", "FocusTrap"]) {
  test(`${library}: Tab goes round when the dialog holds nothing else`, async ({ page, widget }) => {
    await open({ page, widget }, library, () => (window.isAlone = true));
    expect(await walk(page, "Shift+Tab", 2)).toEqual(CONTROLS.slice(-2).toReversed());
    expect(await walk(page, "Tab", 2)).toEqual([CONTROLS.at(-1), CONTROLS[0]]);
  });
}

test("in a page it adds no stop for Tab, and a click on text neither scrolls nor takes the page's keys", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank("<a href=#>Before</a><keyfold-settings></keyfold-settings>", () => {
    const defaults = defineKeymap(Array.from({ length: 40 }, (_, n) => ({ key: [], command: `command ${n}` })));
    $("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "keys" });
    bindKeys(window, { j: note("next") });
    $("a").focus();
  });
  expect([await walk(page, "Tab", 1), await walk(page, "Shift+Tab", 1)]).toEqual([[CONTROLS[0]], ["Before"]]);
  await page.locator("[part=title]").click();
  await press("j");
  expect(await seen()).toEqual(["next"]);
  await page.getByText("command 30").click();
  expect(await walk(page, "Tab", 1)).toEqual(["Change: command 30"]);
});
