import { createKeys } from "keyfold/playwright";
import { expect, test } from "../../setup/keys.js";

async function play(page, script) {
  for (const step of script.split(" ")) {
    if (step === "click") await page.mouse.click(200, 200);
    else if (step.startsWith("+")) await page.keyboard.down(step.slice(1));
    else if (step.startsWith("-")) await page.keyboard.up(step.slice(1));
    else await page.keyboard.press(step);
  }
}

test.describe("a repeat never goes into a dialog that opened under it", () => {
  test("not to its keymap", async ({ keys, blank, press, seen }) => {
    await blank("<p tabindex=0>Row</p><div role=alertdialog tabindex=-1>Sure?</div>", () => {
      bindKeys($("p"), { Enter: () => $("div").focus() });
      bindKeys($("div"), { Enter: note("confirm") });
      $("p").focus();
    });
    await keys.hold("Enter", undefined, { repeats: 2 });
    expect(await seen()).toEqual([]);
    await press("Enter");
    expect(await seen()).toEqual(["confirm"]);
  });

  test("not to its button, where no keymap hears it", async ({ keys, blank, seen }) => {
    await blank("<p tabindex=0>Row</p><dialog><button>Delete</button></dialog>", () => {
      bindKeys($("p"), { Enter: () => $("dialog").showModal() });
      $("button").addEventListener("click", note("deleted"));
      $("p").focus();
    });
    await keys.hold("Enter", undefined, { repeats: 2 });
    expect(await seen()).toEqual([]);
  });

  test("not when a plain button opened it, the second time either", async ({ keys, blank, press, seen }) => {
    await blank("<button>Rename</button><dialog><input></dialog>", () => {
      $("button").addEventListener("click", () => $("dialog").showModal());
      bindKeys($("input"), { Enter: () => $("dialog").close() ?? seen.push("renamed") });
      $("button").focus();
    });
    for (let round = 0; round < 2; round++) {
      await keys.hold("Enter", undefined, { repeats: 2 });
      expect(await seen()).toEqual([]);
      await press("Enter");
      expect(await seen()).toEqual(["renamed"]);
    }
  });

  test("but it goes from row to row in one that was open", async ({ keys, page, blank }) => {
    await blank(`<dialog>${"<p tabindex=0>Row</p>".repeat(5)}</dialog>`, () => {
      for (const row of document.querySelectorAll("p")) bindKeys(row, { ArrowDown: () => row.nextSibling.focus() });
      $("dialog").showModal();
    });
    await keys.hold("ArrowDown", undefined, { repeats: 2 });
    await expect(page.locator("p").nth(3)).toBeFocused();
  });
});

test("a held arrow goes on into rows that are made on demand", async ({ keys, page, blank }) => {
  await blank("", function addRow() {
    const row = document.body.appendChild(Object.assign(document.createElement("p"), { tabIndex: -1 }));
    bindKeys(row, { ArrowDown: addRow });
    row.focus();
  });
  await keys.hold("ArrowDown", undefined, { repeats: 4 });
  await expect(page.locator("p")).toHaveCount(6);
});

test("a repeat goes to its command, with other modifiers and in another keymap, and to no other", async ({
  page,
  blank,
  seen,
}) => {
  await blank("<p tabindex=0>Map</p>", () => {
    const commands = ({ command, args }) => void seen.push(`${command} ${args}`);
    bind($("p"), defineKeymap([{ key: "w", command: "walk", args: 1 }]), { commands });
    const outer = [
      { key: "Shift+w", command: "walk", args: 5 },
      { key: "Alt+w", command: "wave" },
    ];
    bind(window, defineKeymap(outer), { commands });
    $("p").focus();
  });
  await play(page, "+w +Shift +w -Shift +Alt +w -Alt +w -w");
  expect(await seen()).toEqual(["walk 1", "walk 5", "walk 1"]);
});

test("the default stays prevented until the key is up, and no longer", async ({ keys, page, blank }) => {
  await blank("<input>", () => bindKeys(window, { "Control+m"() {} }) && $("input").focus());
  await play(page, "+Control +m -Control +m +m -m");
  await expect(page.locator("input")).toHaveValue("");
  await keys.hold("m", undefined, { repeats: 2 });
  await expect(page.locator("input")).toHaveValue("mmm");
});

test("a keydown that a handler forwards repeats, and neither starts nor ends a press", async ({
  keys,

  blank,
  seen,
}) => {
  await blank("<p tabindex=0>Field</p><ul></ul>", () => {
    const forward = (event) => void $("ul").dispatchEvent(new KeyboardEvent("keydown", event));
    bindKeys($("p"), { ArrowDown: { run: forward, release: note("field up") } });
    bindKeys($("ul"), { ArrowDown: { run: note("next"), release: note("list up") } });
    $("p").focus();
  });
  await keys.hold("ArrowDown", undefined, { repeats: 2 });
  expect(await seen()).toEqual(["next", "next", "next", "field up", "list up"]);
});

test.describe("a modifier whose key up is lost", () => {
  const lose = () =>
    addEventListener("keyup", (event) => event.stopImmediatePropagation(), { capture: true, once: true });
  for (const [sign, show] of Object.entries({
    "a move of the pointer": (page) => page.mouse.move(50, 50),
    "another key": (page) => page.keyboard.down("x"),
  })) {
    test(`is up after ${sign}`, async ({ page, blank, press, seen }) => {
      await blank("", lose);
      await page.evaluate(() => {
        watchHeld("Shift", (held) => seen.push(held));
        bindKeys(window, { Shift: { release: note("released") } });
      });
      await press("Shift");
      expect(await seen()).toEqual([true]);
      await show(page);
      await expect.poll(seen).toEqual([false, "released"]);
    });
  }

  test("is not up after a Shift+click, or an event from a script", async ({ page, blank, seen }) => {
    await blank("", () => void watchHeld("Shift", (held) => seen.push(held)));
    await play(page, "+Shift click");
    await page.evaluate(() => void document.body.dispatchEvent(new PointerEvent("pointermove", { bubbles: true })));
    expect(await seen()).toEqual([true]);
  });
});

for (const isMac of [false, true]) {
  test(`a tap of Meta ends a held key ${isMac ? "on" : "only on"} a Mac`, async ({ page, blank, seen }) => {
    if (isMac) await createKeys(page, { platform: "mac" });
    await blank("", () => void bindKeys(window, { Space: { release: note("up") } }));
    await play(page, "+Space Meta");
    expect(await seen()).toEqual(isMac ? ["up"] : []);
  });
}

for (const [script, expected] of [
  ["Shift Shift", ["double"]],
  ["Shift +Shift", []],
  ["Shift +Shift +Shift -Shift", ["double"]],
  ["+Shift click -Shift +Shift click -Shift", []],
  ["Shift +Shift click -Shift Shift", []],
  ["Shift click Shift", []],
  ["Shift Shift+A", []],
  ["Shift+A Shift", []],
  ["Shift+A Shift Shift", ["double"]],
  ["Shift Shift+B", ["then a capital"]],
]) {
  test(`a modifier is a step at its key up: ${script}`, async ({ page, blank, seen }) => {
    await blank(
      "",
      () => void bindKeys(window, { "Shift Shift": note("double"), "Shift Shift+b": note("then a capital") }),
    );
    await play(page, script);
    expect(await seen()).toEqual(expected);
  });
}

test("a modifier's own binding runs when it turns out to be no tap", async ({ page, blank, seen }) => {
  await blank(
    "",
    () => void bindKeys(window, { "Shift Shift": note("double"), Shift: { run: note("down"), release: note("up") } }),
  );
  await play(page, "+Shift click");
  expect(await seen()).toEqual(["down"]);
  await play(page, "-Shift Shift Shift");
  expect(await seen()).toEqual(["up", "double"]);
});

test("each press of an abandoned sequence runs its own binding, wherever that is", async ({ blank, press, seen }) => {
  await blank("<p tabindex=0>Game</p>", () => {
    bindKeys($("p"), { "up up down down left": note("secret"), ArrowUp: note("up") });
    bindKeys(window, { ArrowDown: note("down"), x: note("x") });
    $("p").focus();
  });
  await press("ArrowUp", "ArrowUp", "ArrowDown", "x");
  expect(await seen()).toEqual(["up", "up", "down", "x"]);
  await press("ArrowUp", "ArrowUp", "ArrowDown");
  await expect.poll(seen).toEqual(["up", "up", "down"]);
});

test("a press that a sequence used runs nothing else", async ({ blank, press, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    const bubbling = (name) => ({ run: note(name), stopPropagation: false });
    bindKeys($("p"), { a: bubbling("a"), b: bubbling("b"), "a b": bubbling("a b") });
    bindKeys(window, { "a b c": note("a b c"), x: note("x") });
    $("p").focus();
  });
  await press("a", "b", "x");
  expect(await seen()).toEqual(["a b", "x"]);
});

test("a context may unbind its keymap in the middle of a sequence", async ({ blank, press, seen }) => {
  await blank("", () => {
    let calls = 0;
    const context = () => ({ isThere: calls++ ? unbind() : true });
    const unbind = bindKeys(window, { "g i": { run: note("inbox"), when: "isThere" } }, { context });
    bindKeys(window, { i: note("i") });
  });
  await press("g", "i");
  expect(await seen()).toEqual(["i"]);
});

test("no listener is left once the key is up, or the last keymap has gone", async ({ page, blank, devtools }) => {
  async function types() {
    const { objectId } = (await devtools.send("Runtime.evaluate", { expression: "window" })).result;
    return (await devtools.send("DOMDebugger.getEventListeners", { objectId })).listeners.map(({ type }) => type);
  }
  await blank("");
  const before = await types();
  await page.evaluate(() => void (window.unbind = bindKeys(document, { a() {}, "Shift Shift"() {} })));
  await play(page, "a Shift Shift");
  expect(await types()).toEqual(before);
  await play(page, "+a +Shift");
  expect(await types()).not.toEqual(before);
  await page.evaluate(() => window.unbind());
  expect(await types()).toEqual(before);
});

test("an event with a key and no code is matched by its key", async ({ blank, seen }) => {
  await blank("", () => {
    bindKeys(window, { "?": note("?"), "$mod+1": note("1"), "Alt+ü": note("ü"), "(undefined)": note("never") });
    for (const fields of [
      { key: "?", shiftKey: true },
      { key: "1", ctrlKey: true },
      { key: "ü", altKey: true },
      { key: "x" },
    ]) {
      document.body.dispatchEvent(Object.assign(new Event("keydown", { bubbles: true }), fields));
    }
  });
  expect(await seen()).toEqual(["?", "1", "ü"]);
});
