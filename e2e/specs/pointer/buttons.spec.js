import { backHome, untilLoaded } from "../../setup/frames.js";
import { expect, test } from "../../setup/pointer.js";

test("a button runs with exactly its modifiers, and no pattern takes it", async ({ start, pressAt, seen }) => {
  await start(() => void bindKeys(window, { "Alt+MouseLeft": note("pick"), "(Mouse.+)": note("pattern") }));
  await pressAt("#canvas", "MouseLeft", "Alt+Shift+MouseLeft", "Alt+MouseLeft");
  expect(await seen()).toEqual(["pick"]);
});

test.describe("a release runs once", () => {
  test.beforeEach(async ({ start, page }) => {
    await start(() => {
      const release = (event) => void seen.push(`by ${releasedBy(event)?.type}`);
      window.unbind = bindKeys($("#canvas"), { MouseMiddle: { run: note("down"), release } });
    });
    await page.hover("#canvas");
  });

  const moveWithNoButton = () => $("#side").dispatchEvent(new PointerEvent("pointermove", { bubbles: true }));
  for (const [when, act, sign] of [
    ["where the button comes up", (page) => page.hover("#side"), "pointerup"],
    ["at a move that shows it is up", (page) => page.evaluate(moveWithNoButton), "pointermove"],
    ["at a blur", (page) => page.evaluate(() => dispatchEvent(new Event("blur"))), "blur"],
    ["at unbinding", (page) => page.evaluate(() => unbind()), "undefined"],
  ]) {
    test(when, async ({ page, keys, seen }) => {
      await keys.hold("MouseMiddle", () => act(page));
      expect(await seen()).toEqual(["down", `by ${sign}`]);
    });
  }

  test("for a button that goes down and up while another is down", async ({ keys, seen }) => {
    await keys.hold("MouseLeft", async () => {
      await keys.press("MouseMiddle");
      await expect.poll(seen).toEqual(["down", "by pointermove"]);
    });
    expect(await seen()).toEqual([]);
  });
});

test("a key's release can tell a blur from a keyup, and still gets its keydown there", async ({
  start,
  page,
  keys,
  seen,
}) => {
  await start(() => {
    bindKeys(window, { x: { release: (event) => void seen.push(`${event.type} ${releasedBy(event).type}`) } });
  });
  await page.click("#side");
  await keys.press("x");
  await keys.hold("x", () => page.evaluate(() => dispatchEvent(new Event("blur"))), { repeats: 0 });
  expect(await seen()).toEqual(["keyup keyup", "keydown blur"]);
});

test("a finger is no button", async ({ start, devtools, page, seen }) => {
  await start(() => {
    bindKeys(window, { MouseLeft: note("button") });
    $("#canvas").onpointerdown = ({ pointerType }) => void seen.push(pointerType);
  });
  const { x, y } = await page.locator("#canvas").boundingBox();
  await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 9, y: y + 9 }] });
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(seen).toEqual(["touch"]);
});

test.describe("who gets it", () => {
  test("`within` is judged under the pointer, wherever the focus is", async ({ start, page, pressAt, seen }) => {
    await start(() => void bindKeys(window, { MouseMiddle: { run: note("pan"), within: "#canvas" } }));
    for (const [place, expected] of [
      ["#side", []],
      ["#canvas", ["pan"]],
    ]) {
      await page.focus("#field");
      await pressAt(place, "MouseMiddle");
      expect(await seen()).toEqual(expected);
    }
  });

  test("the nearest, then the next after PASS or a false condition", async ({ start, pressAt, seen }) => {
    await start(() => {
      let count = 0;
      bindKeys(window, { MouseMiddle: note("page") });
      bindKeys($("#canvas"), {
        MouseMiddle: { run: () => (count++ ? PASS : note("canvas")()), when: () => count < 2 },
      });
    });
    await pressAt("#canvas", "MouseMiddle", "MouseMiddle", "MouseMiddle");
    expect(await seen()).toEqual(["canvas", "page", "page"]);
  });

  test("nobody beyond an exclusive keymap, or after it was prevented", async ({ start, pressAt, seen }) => {
    await start(() => {
      bindKeys(window, { MouseMiddle: note("page") });
      bindKeys($("#canvas"), { x: note("x") }, { exclusive: true });
      $("#side").onpointerdown = (event) => event.preventDefault();
    });
    await pressAt("#canvas", "MouseMiddle");
    await pressAt("#side", "MouseMiddle");
    expect(await seen()).toEqual([]);
  });

  test("a keymap that is bound on the way starts with the next press", async ({ start, pressAt, seen }) => {
    await start(() => {
      bindKeys(window, { MouseRight: note("right") });
      $("#side").addEventListener("pointerdown", () => bindKeys(window, { MouseMiddle: note("new") }), { once: true });
    });
    await pressAt("#side", "MouseMiddle", "MouseMiddle");
    expect(await seen()).toEqual(["new"]);
  });

  test("a link, a button and a field keep their clicks, unless `inControls`", async ({
    start,
    page,
    pressAt,
    seen,
  }) => {
    await start(() => {
      $("#button").onclick = note("clicked");
      bindKeys(window, { MouseLeft: note("page"), "Alt+MouseLeft": { run: note("taken"), inControls: true } });
    });
    await pressAt("#link", "Alt+MouseLeft");
    await expect(page).not.toHaveURL(/went/);
    for (const place of ["#button", "#link", "#field", "#side"]) await pressAt(place, "MouseLeft");
    expect(await seen()).toEqual(["taken", "clicked", "page"]);
    await expect(page).toHaveURL(/went/);
  });

  test("across a shadow root", async ({ start, page, pressAt, seen }) => {
    await start(() => {
      const root = $("#side").attachShadow({ mode: "open" });
      root.innerHTML = "<p id=deep>Deep</p><p id=plain>Plain</p><button id=kept>Kept</button>";
      bindKeys(window, { MouseMiddle: note("page") });
      bindKeys(root.firstChild, { MouseMiddle: { run: note("deep"), release: note("up") } });
    });
    for (const place of ["#deep", "#kept", "#plain"]) await pressAt(page.locator(place), "MouseMiddle");
    expect(await seen()).toEqual(["deep", "up", "page"]);
  });

  test("from a connected frame, and no more once it is disconnected", async ({ start, page, pressAt, seen }) => {
    await start(() => {
      window.disconnect = connectWindow($("iframe"));
      bindKeys(window, { MouseMiddle: { run: note("down"), release: note("up") }, "Alt+WheelDown": note("wheel") });
    }, "<iframe></iframe>");
    await untilLoaded(page, backHome);
    const inside = page.frameLocator("iframe").locator("p");
    await inside.click();
    await pressAt(inside, "MouseMiddle", "Alt+WheelDown");
    await expect.poll(() => page.evaluate("seen")).toEqual(["down", "up", "wheel"]);
    await page.evaluate(() => disconnect());
    await pressAt(inside, "MouseMiddle");
    expect(await seen()).toHaveLength(3);
  });
});

test.describe("the policy covers the whole gesture", () => {
  test("a bound drag selects no text, and another does", async ({ start, page, keys }) => {
    await start(() => void bindKeys(window, { "Alt+MouseLeft": note("down") }));
    const pointAt = (x) => page.hover("#canvas", { position: { x, y: 8 } });
    for (const [key, expected] of [
      ["Alt+MouseLeft", /^$/],
      ["MouseLeft", /Words/],
    ]) {
      await pointAt(1);
      await keys.hold(key, () => pointAt(150));
      expect(await page.evaluate(() => `${getSelection()}`)).toMatch(expected);
    }
  });

  test("a bound right button opens no menu", async ({ start, pressAt, seen }) => {
    await start(() => {
      addEventListener("contextmenu", (event) => setTimeout(() => seen.push(event.defaultPrevented)), true);
      bindKeys(window, { MouseRight() {} });
    });
    await pressAt("#canvas", "MouseRight");
    await expect.poll(seen).toEqual([true]);
  });

  test("an outer listener hears nothing of a stopped press, and all of another", async ({ start, pressAt, seen }) => {
    await start(() => {
      for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"])
        document.body.addEventListener(type, note(type));
      bindKeys($("#canvas"), { "Alt+MouseLeft": note("pick") });
    });
    await pressAt("#canvas", "Alt+MouseLeft", "MouseLeft");
    expect(await seen()).toEqual(["pick", "pointerdown", "mousedown", "pointerup", "mouseup", "click"]);
  });

  for (const [preventDefault, url] of [
    [true, /#two$/],
    [false, /html$/],
  ]) {
    test(`the back button, over a field, with preventDefault ${preventDefault}`, async ({
      start,
      page,
      pressAt,
      seen,
      browserName,
    }) => {
      test.skip(browserName !== "chromium", "only Chromium takes a side button from a test");
      await start(`bindKeys(window, { MouseBack: { run: note("back"), preventDefault: ${preventDefault} } }), 0`);
      await page.click("#side");
      await page.evaluate(() => (location.hash = "two"));
      await pressAt("#field", "MouseBack");
      await page.waitForTimeout(400);
      await expect(page).toHaveURL(url);
      expect(await seen()).toEqual(["back"]);
    });
  }
});

test("watchHeld follows a button", async ({ start, pressAt, seen }) => {
  await start(() => void watchHeld("MouseMiddle", (isHeld) => seen.push(isHeld)));
  await pressAt("#side", "MouseLeft", "MouseMiddle");
  expect(await seen()).toEqual([true, false]);
});

test("a target has one listener of each type, and only while it has such a key", async ({ start, page, devtools }) => {
  async function types() {
    const { objectId } = (await devtools.send("Runtime.evaluate", { expression: "$('#canvas')" })).result;
    const { listeners } = await devtools.send("DOMDebugger.getEventListeners", { objectId });
    return listeners.map(({ type }) => type).sort();
  }
  await start(() => void bindKeys($("#canvas"), { j() {} }));
  expect(await types()).toEqual(["keydown"]);
  await page.evaluate(() => {
    window.stops = ["MouseBack", "MouseLeft", "Wheel", "WheelUp"].map((key) => bindKeys($("#canvas"), { [key]() {} }));
  });
  expect(await types()).toEqual(["keydown", "pointerdown", "pointermove", "wheel"]);
  await page.evaluate(() => stops.slice(2).map((stop) => stop()));
  expect(await types()).toEqual(["keydown", "pointerdown", "pointermove"]);
  await page.evaluate(() => stops.map((stop) => stop()));
  expect(await types()).toEqual(["keydown"]);
});
