import { expect, test } from "../../setup/keys.js";

const done = (page) => page.evaluate(() => window.done.splice(0));

for (const name of ["TimerOnDocument", "TimerOnWindow", "WithSignal", "WithSignalOnWindow", "mountWatcher"]) {
  test(`a keymap that is bound anew during each keydown loses no key: ${name}`, async ({
    keys,
    page,
    widget,
    press,
  }) => {
    await widget(`effects/${name}`);
    await press("F2", "F2", "g", "i");
    await keys.hold("j", undefined, { repeats: 2 });
    const ran = await done(page);
    expect(ran.slice(2)).toEqual(["g i", "j", "j", "j"]);
    // On one target either listener may come first, and so the handler that runs may be the one from before the key.
    const orders = [["F2 1", "F2 2"], ...(name.endsWith("OnWindow") ? [["F2 0", "F2 1"]] : [])];
    expect(orders).toContainEqual(ran.slice(0, 2));
  });
}

for (const hiddenBy of ["a signal", "a custom event", "a shadow root"]) {
  test(`a listener before the keymap's own binds it anew, behind ${hiddenBy}`, async ({ page, blank, press, seen }) => {
    const script = (hiddenBy) => {
      const root = hiddenBy === "a shadow root" ? $("div").attachShadow({ mode: "open" }) : $("div");
      root.innerHTML = "<input>";
      const field = (window.field = root.firstChild);
      let unbind;
      function rebind() {
        unbind?.();
        const controller = new AbortController();
        const stop = bindKeys(field, { a: note("a"), "g i": note("g i") }, { signal: controller.signal });
        unbind = hiddenBy === "a signal" ? () => controller.abort() : stop;
      }
      const announce = () => field.dispatchEvent(new Event("activity"));
      field.addEventListener("activity", rebind);
      field.addEventListener("keydown", hiddenBy === "a custom event" ? announce : rebind, { passive: true });
      rebind();
      field.focus();
    };
    await blank("<div></div>", script, hiddenBy);
    await press("a", "a", "g", "i", "x");
    expect(await seen()).toEqual(["a", "a", "g i"]);
    expect(await page.evaluate(() => window.field.value)).toBe("x");
  });
}

test("a keymap that StrictMode binds twice is still a newcomer", async ({ page, widget, press }) => {
  await widget("effects/OpenedByKey");
  await press("Enter");
  expect(await done(page)).toEqual([]);
  await press("Enter");
  expect(await done(page)).toEqual(["confirm"]);
});

test("a successor gets only the keys that it took over, and in place of the old one", async ({
  blank,
  press,
  seen,
}) => {
  await blank("<p tabindex=0>Row</p>", () => {
    let unbind = bindKeys(window, { a: note("old a") });
    function swap() {
      unbind();
      unbind = bindKeys(window, { a: note("new a"), b: note("new b") });
    }
    window.startOver = () => unbind() ?? (unbind = bindKeys(window, { a: note("old a") }));
    bindKeys($("p"), { "(a|b)": { run: swap, stopPropagation: false }, c: () => window.startOver() });
    $("p").focus();
  });
  await press("a", "c", "b");
  expect(await seen()).toEqual(["new a"]);
});

for (const place of ["the page", "a shadow root"]) {
  test(`a key typed ahead of a busy handler in ${place} gets to the keymap that it binds`, async ({
    page,
    blank,
    seen,
  }) => {
    const script = (inShadow) => {
      const root = inShadow ? $("div").attachShadow({ mode: "open" }) : $("div");
      root.innerHTML = "<button>First</button><p tabindex=0>Editor</p>";
      root.lastChild.addEventListener("focus", () => {
        for (const end = performance.now() + 700; performance.now() < end; );
        bindKeys(window, { j: note("j") });
      });
      root.firstChild.focus();
    };
    await blank("<div></div>", script, place !== "the page");
    await Promise.all([
      page.keyboard.press("Tab"),
      new Promise((resolve) => setTimeout(resolve, 250)).then(() => page.keyboard.press("j")),
    ]);
    await expect.poll(seen).toEqual(["j"]);
  });
}

for (const name of ["ExclusiveEnabled", "ExclusiveShown", "mountExclusiveInVue"]) {
  test(`an exclusive hook shuts out a later route, and not its own: ${name}`, async ({ page, widget, press }) => {
    await widget(`effects/${name}`);
    for (let round = 0; round < 2; round++) {
      await press("1", "r", "2", "r", "c", "s", "2", "r");
      expect(await done(page)).toEqual(["route", "child", "same component", "route"]);
    }
  });
}

test("an exclusive keymap counts only while its element is in the document", async ({ page, blank, press, seen }) => {
  await blank("<div></div>", () => {
    bindKeys(window, { j: note("j") });
    bindKeys((window.dialog = $("div")), { Escape() {} }, { exclusive: true });
  });
  for (const [step, expected] of [
    [() => dialog.remove(), ["j"]],
    [() => document.body.append(dialog), []],
  ]) {
    await page.evaluate(step);
    await press("j");
    expect(await seen()).toEqual(expected);
  }
});
