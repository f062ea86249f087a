import { expect, test } from "../../setup/keys.js";

test.describe("a repeat belongs to whatever took its press", () => {
  test("the browser, if the press was declined", async ({ keys, page, blank }) => {
    await blank("<input value=abcde>", () => {
      bindKeys($("input"), { Backspace: { repeat: false, run: () => PASS } });
    });
    await page.locator("input").press("End");
    await keys.hold("Backspace", undefined, { repeats: 2 });
    await expect(page.locator("input")).toHaveValue("ab");
  });

  test("the sequence that it ended", async ({ keys, page, blank, press, seen }) => {
    await blank("<p tabindex=0>Here</p>", () => void bindKeys(window, { "g d": note("g d"), d: note("d") }));
    await page.click("p");
    await press("g");
    await keys.hold("d", undefined, { repeats: 2 });
    await keys.hold("d", undefined, { repeats: 1 });
    expect(await seen()).toEqual(["g d", "g d", "g d", "d", "d"]);
  });

  test("not the keymap that its handler bound, nor the one beneath what it unbound", async ({
    keys,
    page,
    blank,
    seen,
  }) => {
    await blank("<p tabindex=0>Here</p>", () => {
      function open() {
        seen.push("open");
        const close = bindKeys(window, { Enter: note("confirm"), Escape: () => close() ?? seen.push("close") });
      }
      bindKeys(window, { Enter: { run: open, repeat: false }, Escape: note("leave") });
    });
    await page.click("p");
    await keys.hold("Enter", undefined, { repeats: 2 });
    await keys.hold("Escape", undefined, { repeats: 2 });
    expect(await seen()).toEqual(["open", "close"]);
  });

  test("the same command on the next row, when it moves focus", async ({ keys, page, blank }) => {
    await blank("<p tabindex=0>Row</p>".repeat(5), () => {
      for (const row of document.querySelectorAll("p")) bindKeys(row, { ArrowDown: () => row.nextSibling.focus() });
    });
    await page.click("p");
    await keys.hold("ArrowDown", undefined, { repeats: 2 });
    await expect(page.locator("p").nth(3)).toBeFocused();
  });

  for (const form of ["a name", "a function"]) {
    test(`not a binding that waits for the app's own "repeat", as ${form}`, async ({ keys, page, blank, seen }) => {
      function bindPlayer(which) {
        const context = { repeat: false };
        const when = which === "a name" ? "repeat" : ({ repeat }, event) => repeat && !event.shiftKey;
        function loop() {
          context.repeat = true;
          seen.push("loop");
        }
        bindKeys(window, { r: { run: loop, repeat: false } });
        bindKeys(window, { r: { run: note("stop looping"), when } }, { context });
      }
      await blank("<p tabindex=0>Player</p>", bindPlayer, form);
      await page.click("p");
      await keys.hold("r", undefined, { repeats: 2 });
      await keys.hold("r", undefined, { repeats: 0 });
      expect(await seen()).toEqual(["loop", "stop looping"]);
    });
  }

  for (const form of ["a binding's", "a keymap's", "a function that calls another"]) {
    test(`unless a condition asks for repeats: ${form}`, async ({ keys, page, blank, seen }) => {
      function bindGlide(which) {
        const binding = { key: "j", command: "glide" };
        const isGliding = (event) => event.repeat && event.composedPath()[0] === $("p");
        const keymap = {
          "a binding's": [{ ...binding, when: "!inModal && event.repeat" }],
          "a keymap's": { when: "event.repeat", bindings: [binding] },
          "a function that calls another": [{ ...binding, when: (_, event) => isGliding(event) }],
        }[which];
        bindKeys(window, { j: note("step") });
        bind(window, defineKeymap(keymap), { commands: { glide: note("glide") } });
      }
      await blank("<p tabindex=0>Here</p>", bindGlide, form);
      await page.click("p");
      await keys.hold("j", undefined, { repeats: 2 });
      expect(await seen()).toEqual(["step", "glide", "glide"]);
    });
  }
});

test("priority comes before waiting", async ({ page, blank, press, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    bindKeys(window, { "(.)": ({ key }) => void seen.push(key) }, { priority: 9 });
    bindKeys(window, { "g i": note("g i") });
  });
  await page.click("p");
  await press("g", "i");
  expect(await seen()).toEqual(["g", "i"]);
});

test.describe("every press gets one release", () => {
  test("when its handler moves focus into a frame", async ({ page, blank, seen }) => {
    await blank("<p tabindex=0>Here</p><iframe></iframe>", () => {
      bindKeys(window, { a: { run: () => $("iframe").contentWindow.focus(), release: note("up") } });
    });
    await page.click("p");
    await page.keyboard.down("a");
    await expect.poll(seen).toEqual(["up"]);
  });

  test("when the browser's menu opens, but not when the page prevents it", async ({ page, blank, seen }) => {
    await blank("<p tabindex=0>Own menu</p><div tabindex=0>Browser's menu</div>", () => {
      $("p").addEventListener("contextmenu", (event) => event.preventDefault());
      bindKeys(window, { a: { release: note("up") } });
    });
    await page.click("p");
    await page.keyboard.down("a");
    await page.click("p", { button: "right" });
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
    expect(await seen()).toEqual([]);
    await page.click("div", { button: "right" });
    await expect.poll(seen).toEqual(["up"]);
  });

  test("when its key up is lost", async ({ page, blank, press, seen }) => {
    await blank("<p tabindex=0>Here</p>", () => {
      addEventListener("keyup", (event) => event.stopImmediatePropagation(), { capture: true, once: true });
      bindKeys(window, { a: { run: note("down"), release: note("up") } });
    });
    await page.click("p");
    await press("a", "a");
    expect(await seen()).toEqual(["down", "up", "down", "up"]);
  });
});

test("a keymap that is unbound after a nested keydown still gets the keystroke", async ({ blank, press, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    const unbind = bindKeys(window, { a: note("outer") });
    function run() {
      $("p").dispatchEvent(new KeyboardEvent("keydown", { key: "z", bubbles: true }));
      unbind();
    }
    bindKeys($("p"), { a: { run, stopPropagation: false }, z: note("z") });
    $("p").focus();
  });
  await press("a", "a");
  expect(await seen()).toEqual(["z", "outer", "z"]);
});

const OPENERS = {
  "a listener": (open, field) => field.addEventListener("keydown", open, { once: true }),
  "a microtask": (open, field) => field.addEventListener("keydown", () => queueMicrotask(open), { once: true }),
  "a focus listener": (open, field) => {
    field.addEventListener("keydown", () => field.blur(), { once: true });
    field.addEventListener("blur", open, { once: true });
  },
};
for (const [name, opener] of Object.entries(OPENERS)) {
  for (const place of ["the page", "a shadow root"]) {
    test(`a keymap that ${name} in ${place} binds starts with the next key`, async ({ page, blank, press, seen }) => {
      const script = (inShadow) => {
        const root = inShadow ? $("div").attachShadow({ mode: "open" }) : $("div");
        window.field = root.appendChild(Object.assign(document.createElement("p"), { tabIndex: 0 }));
        window.bindDialog = () => bindKeys(window, { Enter: note("confirm") });
        field.focus();
      };
      await blank("<div></div>", script, place !== "the page");
      await page.evaluate(`(${opener})(bindDialog, field)`);
      await press("Enter");
      expect(await seen()).toEqual([]);
      await press("Enter");
      expect(await seen()).toEqual(["confirm"]);
    });
  }
}
