import { expect, test } from "../../setup/test.js";

for (const name of ["InSuspense", "InActivity"]) {
  test(`a child still wins after it has been hidden: ${name}`, async ({ page, widget, press, seen }) => {
    await widget(`hooks/${name}`);
    await press("r", "x", "h", "x", "h");
    await expect.poll(() => page.evaluate(() => listBindings().length)).toBe(4);
    await press("x");
    expect(await seen()).toEqual(["child", "child"]);
  });
}

for (const name of ["HelpInSuspense", "HelpInActivity"]) {
  test(`an open help that is hidden leaves the page usable, and comes back: ${name}`, async ({
    page,
    widget,
    seen,
  }) => {
    await widget(`hooks/${name}`, () => setState("open"));
    await expect(page.getByRole("searchbox")).toBeFocused();
    await page.evaluate(() => setState("hidden"));
    await page.locator("#start").click({ timeout: 3000 });
    await page.evaluate(() => setState("open"));
    await expect(page.getByRole("searchbox")).toBeFocused();
    expect(await seen()).toEqual(["click"]);
  });
}

test("a help that was hidden with its opener keeps its search, and gives the focus back", async ({
  page,
  widget,
  press,
}) => {
  await widget("hooks/HelpWithItsOpener");
  const [opener, search] = [page.getByLabel("Opener"), page.getByRole("searchbox")];
  const setState = (state) => page.evaluate((each) => window.setState(each), state);
  async function searchAndHide() {
    await opener.focus();
    await setState("open");
    await expect(search).toHaveValue("");
    await press("x");
    await setState("hidden");
    await page.waitForFunction(() => document.activeElement === document.body);
  }
  await searchAndHide();
  await setState("open");
  await expect(search).toHaveValue("x");
  await page.getByRole("button", { name: "Close" }).click();
  await expect(opener).toBeFocused();

  // If the app closes it meanwhile, it starts afresh.
  await setState("closed");
  await searchAndHide();
  await setState("closed");
  await expect(opener).toBeVisible();
  await searchAndHide();
});

for (const name of ["InlineMeta", "InlineRef"]) {
  test(`what is written inline does not render for ever: ${name}`, async ({ page, widget, press }) => {
    await widget(`hooks/${name}`);
    await press("b");
    await expect(page.locator("#start")).toHaveText("bold");
    const rendersInAFrame = () =>
      new Promise((resolve) => {
        window.done.length = 0;
        requestAnimationFrame(() => setTimeout(() => resolve(window.done.length), 50));
      });
    expect(await page.evaluate(rendersInAFrame)).toBe(0);
  });
}

test("useCommands follows focus in a shadow root", async ({ page, widget, press }) => {
  await widget("hooks/InShadowRoot", () => {
    const root = $("main").appendChild(document.createElement("div")).attachShadow({ mode: "open" });
    root.innerHTML = "<button>first</button><button>second</button>";
    for (const button of root.children)
      bind(button, defineKeymap([{ key: "x", command: button.textContent }]), { commands() {} });
  });
  for (const name of ["first", "second"]) {
    await press("Tab");
    await expect(page.locator("#start")).toHaveText(name);
  }
});
