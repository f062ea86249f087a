// Keymaps that are bound on a frame's own window or document.
import { backHome, enterFrame, NEW_PAGES, toAnotherOrigin, untilLoaded } from "../../setup/frames.js";
import { expect, openedBy, test } from "../../setup/test.js";

for (const [how, change] of Object.entries(NEW_PAGES)) {
  for (const target of ["contentWindow", "contentDocument"]) {
    test(`a fresh bind on ${target} works after ${how}, and the old one is gone`, async ({
      page,
      blank,
      press,
      seen,
    }) => {
      await blank("<iframe></iframe>");
      for (const round of [1, 2]) {
        await untilLoaded(page, change);
        const script = ([name, count]) => {
          bindKeys($("iframe")[name], { j: () => seen.push(count) && PASS });
          on($("iframe")[name], "keyup", ({ key }) => key, note("up"));
        };
        await page.evaluate(script, [target, round]);
        await enterFrame(page);
        await press("j");
        expect(await seen()).toEqual([round, "up"]);
        expect(await page.evaluate(() => listBindings().length)).toBe(1);
      }
    });
  }
}

test("nothing throws once a bound frame shows another origin, and its key is released", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank("<iframe></iframe><button>Page</button>", () => void bindKeys(window, { k: note("k") }));
  await untilLoaded(page, backHome);
  await page.evaluate(() => {
    window.unbind = bindKeys($("iframe").contentWindow, { j: { release: note("up") } }, { exclusive: true });
  });
  await enterFrame(page);
  await page.keyboard.down("j");
  await untilLoaded(page, toAnotherOrigin);
  expect(await seen()).toEqual(["up"]);
  await page.click("button");
  await press("k");
  const keys = await page.evaluate(() => {
    const listed = listBindings().map(({ key }) => key);
    bindKeys($("iframe").contentWindow, { x() {} })();
    window.unbind();
    return listed;
  });
  expect([keys, await seen()]).toEqual([["k"], ["k"]]);
});

for (const name of ["HookOnFrame", "mountHookOnFrame"]) {
  test(`a hook follows a frame's window, to another origin and back: ${name}`, async ({
    page,
    widget,
    press,
    seen,
  }) => {
    await widget(`windows/${name}`);
    await enterFrame(page);
    for (const change of [...Object.values(NEW_PAGES), toAnotherOrigin, backHome]) {
      await untilLoaded(page, change);
      if (change === toAnotherOrigin) {
        await page.click("#start");
        await expect(page.locator("#start")).toHaveText("1");
        continue;
      }
      await enterFrame(page);
      await press("j");
      expect(await seen()).toEqual(["j"]);
    }
  });
}

test("an exclusive keymap ends with its window", async ({ page, blank, press, seen }) => {
  await blank("", () => void bindKeys(window, { j: note("j") }));
  const open = () =>
    void bindKeys((window.popup = window.open("", "", "popup")).document.body, { x() {} }, { exclusive: true });
  await openedBy(page, () => page.evaluate(open));
  await page.evaluate(() => window.popup.close());
  await expect.poll(() => page.evaluate(() => window.popup.closed)).toBe(true);
  await page.bringToFront();
  await press("j");
  expect(await seen()).toEqual(["j"]);
});

test("the settings keep their styles in a frame, and record there", async ({ page, blank, press }) => {
  await blank("<iframe width=700 height=400></iframe>");
  await untilLoaded(page, backHome);
  await page.evaluate(() => {
    window.keymap = createUserKeymap(defineKeymap([{ key: "F2", command: "save" }]), { storageKey: "keys" });
    $("iframe").contentDocument.body.append(Object.assign(document.createElement("keyfold-settings"), { keymap }));
  });
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[part=panel]")).toHaveCSS("display", "flex");
  await frame.getByRole("button", { name: "Change: save" }).click();
  await press("F8");
  await expect.poll(() => page.evaluate(() => keymap.commands[0].keys)).toEqual(["F8"]);
});
