import { expect, test } from "../../setup/test.js";

test("watchHeld takes no key, and minds neither other modifiers nor repeats", async ({ page, blank, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    watchHeld("a", (held) => seen.push(held));
    bindKeys(
      window,
      { "[Shift]+a": { run: note("bound"), repeat: false, stopImmediatePropagation: true } },
      { capture: true },
    );
  });
  await page.click("p");
  for (const key of ["Shift", "A", "A"]) await page.keyboard.down(key);
  await page.keyboard.up("Shift");
  expect(await seen()).toEqual([true, "bound"]);
  await page.keyboard.up("A");
  expect(await seen()).toEqual([false]);
});

test("watchHeld ignores typing in a field, but not a modifier there", async ({ page, blank, press, seen }) => {
  await blank("<input>", () => {
    for (const key of ["Space", "Shift"]) watchHeld(key, (held) => seen.push(`${key} ${held}`));
    $("input").focus();
  });
  await press("Space", "Shift");
  expect(await seen()).toEqual(["Shift true", "Shift false"]);
  await expect(page.locator("input")).toHaveValue(" ");
});

for (const [how, end] of Object.entries({
  "focus leaves the window": () => $("iframe").contentWindow.focus(),
  "it is stopped": () => window.stopWatching(),
})) {
  test(`watchHeld lets go when ${how}`, async ({ page, blank, seen }) => {
    await blank("<p tabindex=0>Here</p><iframe></iframe>", () => {
      window.stopWatching = watchHeld("Shift", (held) => seen.push(held));
    });
    await page.click("p");
    await page.keyboard.down("Shift");
    expect(await seen()).toEqual([true]);
    await page.evaluate(end);
    await expect.poll(seen).toEqual([false]);
  });
}
