// "The hooks" in docs/frameworks.md.
import { expect, test } from "../setup/test.js";

export function hooks(framework) {
  test("the framework's own state is the context, and a handler runs once", async ({ page, press }) => {
    await page.evaluate(() => show(counter("count")));
    await press("j");
    await expect(page.locator("#count")).toHaveText("1");
    await press("j", "j", "j");
    await expect(page.locator("#count")).toHaveText("2");
  });

  for (const kind of ["keys", "widget"]) {
    test(`a re-render of ${kind} freshens handlers and context, and keeps the listener, the precedence and a sequence`, async ({
      page,
      press,
      seen,
    }) => {
      await page.evaluate(async (kind) => {
        window.render = (count) => {
          const handlers = { a: note("own"), "g i": note(`inbox ${count}`), b: { run: note("b"), when: "count > 1" } };
          const own = window[kind](
            "own",
            { ...handlers, c: { run: note("c"), when: () => count > 1 } },
            { context: { count } },
          );
          return show(own);
        };
        await render(1);
        $("#own")?.focus();
        bindKeys($("#own") ?? window, { a: note("later") });
      }, kind);
      await press("b", "c", "g");
      expect(
        await page.evaluate(async () => {
          const before = listeners.added;
          await render(2);
          return listeners.added - before;
        }),
      ).toBe(0);
      await press("i", "a", "b", "c");
      expect(await seen()).toEqual(["inbox 2", "later", "b", "c"]);
    });
  }

  test("it follows another keymap, and keeps its precedence and a sequence", async ({ page, press, seen }) => {
    await page.evaluate(async () => {
      const commands = ({ command }) => seen.push(command);
      window.render = (key) =>
        show(keymap("own", defineKeymap([{ key: [key, "x", "g i"], command: `run ${key}` }]), { commands }));
      await render("a");
      bindKeys(window, { x: note("later") });
    });
    await press("g");
    await page.evaluate(() => render("b"));
    await press("i", "a", "b", "x");
    expect(await seen()).toEqual(["run b", "run b", "later"]);
  });

  test("keys may be falsy", async ({ page, press, seen }) => {
    for (const isOpen of [false, true, false]) {
      await page.evaluate((isOpen) => show(keys("own", isOpen && { a: note("a") })), isOpen);
      await press("a");
    }
    expect(await seen()).toEqual(["a"]);
  });

  test("priority and enabled change in place", async ({ page, press, seen }) => {
    for (const options of [{}, { priority: 1 }, { priority: 1, enabled: false }]) {
      await page.evaluate(
        (each) => show(keys("first", { a: note("first") }, each), keys("second", { a: note("second") })),
        options,
      );
      await press("a");
    }
    expect(await seen()).toEqual(["second", "first", "second"]);
  });

  test("capture comes before a child's handler, and a signal unbinds", async ({ page, press, seen }) => {
    await page.evaluate(async () => {
      window.controller = new AbortController();
      await show(
        widget("panel", { a: note("panel") }, { capture: true, signal: controller.signal }, [
          box("child", note("child")),
        ]),
      );
      $("#child").focus();
    });
    await press("a");
    await page.evaluate(() => controller.abort());
    await press("a");
    expect(await seen()).toEqual(["panel", "child"]);
  });

  // Vue reads these options once.
  if (framework !== "vue") {
    test("a new capture or signal binds again", async ({ page, press, seen }) => {
      await page.evaluate(() => {
        window.render = (options) => show(keys("own", { a: note("own") }, options), box("child", note("child")));
      });
      for (const options of ["{ signal: AbortSignal.abort() }", "{}", "{ capture: true }"]) {
        await page.evaluate(`render(${options})`);
        await page.focus("#child");
        await press("a");
      }
      expect(await seen()).toEqual(["child", "child", "own", "own"]);
    });
  }

  for (const when of ["with it", "later"]) {
    test(`a child that mounts ${when} wins over its parent`, async ({ page, press, seen }) => {
      await page.evaluate(async (when) => {
        const render = (children) => show(keys("parent", { Escape: note("parent") }, {}, children));
        if (when === "later") await render([]);
        await render([keys("child", { Escape: note("child") })]);
      }, when);
      await press("Escape");
      expect(await seen()).toEqual(["child"]);
    });
  }

  test("a ref that is set late or moves is followed, and while it is empty nothing is bound", async ({
    page,
    seen,
  }) => {
    for (const slot of [undefined, "first", "second", undefined]) {
      await page.evaluate((slot) => show(fields("own", { F2: ({ target }) => seen.push(target.id) }, slot)), slot);
      for (const field of ["#first", "#second"]) await page.press(field, "F2");
      expect(await seen()).toEqual(slot ? [slot] : []);
    }
  });

  test("an undefined target is the window, and a null one is nothing", async ({ page, press, seen }) => {
    await page.evaluate(() =>
      show(
        keys("a", { a: note("undefined") }, { target: undefined }),
        keys("b", { b: note("null") }, { target: null }),
      ),
    );
    await press("a", "b");
    expect(await seen()).toEqual(["undefined"]);
  });

  test("a target that is a frame's window is followed to its next page", async ({ page, seen }) => {
    await page.evaluate(async () => {
      const frame = document.body.appendChild(document.createElement("iframe"));
      window.load = (name) =>
        new Promise((onload) => Object.assign(frame, { onload, srcdoc: `<button id="${name}">${name}</button>` }));
      await load("first");
      await show(keys("own", { F2: ({ target }) => seen.push(target.id) }, { target: frame.contentWindow }));
    });
    await page.frameLocator("iframe").locator("#first").press("F2");
    await page.evaluate(() => load("second").then(() => {}));
    await page.frameLocator("iframe").locator("#second").press("F2");
    expect(await seen()).toEqual(["first", "second"]);
  });

  test("unmounting leaves no keymap, no listener and no subscription", async ({ page, press, seen }) => {
    const count = () => page.evaluate(() => [listeners.count(), listBindings().length, window.subscribers]);
    await page.evaluate(async () => {
      // The framework adds its own listeners for good when it first sees a handler.
      await show(box("warm"));
      await show();
      window.subscribers = 0;
    });
    const before = await count();
    await page.evaluate(async () => {
      const subscribe = () => ++window.subscribers && (() => window.subscribers--);
      const live = { ...defineKeymap([{ key: "s", command: "save" }]), subscribe };
      const inside = [
        keymap("page", live, { commands: { save: note("save") } }),
        labels("label", "save", { keymap: live }),
      ];
      await show(widget("panel", { a: note("a") }, {}, inside));
      $("#panel").focus();
    });
    await press("a", "s");
    expect((await count()).map((value, index) => value > before[index])).toEqual([true, true, true]);
    await page.evaluate(() => show());
    await expect.poll(count).toEqual(before);

    await page.evaluate(() => show(keys("page", { a: note("again") })).then(unmount));
    await press("a", "s");
    expect([await seen(), await page.evaluate(() => listBindings())]).toEqual([["a", "save"], []]);
  });
}
