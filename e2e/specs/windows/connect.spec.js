import { backHome, enterFrame, NEW_PAGES, toAnotherOrigin, untilLoaded } from "../../setup/frames.js";
import { bindPageKeymap } from "../../setup/page-keymap.js";
import { expect, openedBy, test } from "../../setup/test.js";

/** A connected frame in a section, with focus in it. `inner` is its window. */
async function connected(page, blank, script, markup = "") {
  await blank("<section><iframe></iframe></section>", () => void (window.disconnect = connectWindow($("iframe"))));
  await untilLoaded(page, backHome);
  await page.evaluate((html) => (window.inner = frames[0]).document.body.insertAdjacentHTML("beforeend", html), markup);
  await page.evaluate(script);
  await enterFrame(page);
}

test("it follows each page of the frame, and runs nothing twice", async ({ page, blank, press, seen }) => {
  await connected(page, blank, () => {
    bindKeys(window, { j: { run: note("j"), stopPropagation: false, preventDefault: false }, "g i": note("g i") });
    connectWindow(inner);
    connectWindow($("iframe"))();
  });
  for (const change of [...Object.values(NEW_PAGES), toAnotherOrigin, backHome]) {
    await untilLoaded(page, change);
    if (change === toAnotherOrigin) continue;
    await enterFrame(page);
    await press("j", "g", "i");
    expect(await seen()).toEqual(["j", "g i"]);
  }
});

test("the frame's own code comes first, unless the page captures", async ({ page, blank, press, seen }) => {
  await connected(page, blank, () => {
    const bubbling = (name) => ({ run: note(name), stopPropagation: false });
    bindKeys(window, { a: note("page"), b: note("page"), c: note("page"), d: note("page") });
    bindKeys($("section"), { a: bubbling("section") });
    bindKeys($("iframe"), { a: bubbling("iframe") });
    bindKeys(inner, { a: bubbling("frame"), b: note("frame"), e: note("frame") });
    bindKeys(inner, { e: note("frame captures") }, { capture: true });
    bindKeys(document, { a: bubbling("captures"), e: note("captures") }, { capture: true });
    inner.addEventListener("keydown", (event) => event.key === "c" && event.preventDefault());
  });
  await press("a", "b", "c", "d", "e");
  expect(await seen()).toEqual(["captures", "frame", "iframe", "section", "page", "frame", "page", "captures"]);
});

test("controls and conditions are about the frame, and the policy acts on the real event", async ({
  page,
  blank,
  press,
  seen,
}) => {
  const script = () =>
    bindKeys(window, {
      j: note("j"),
      x: { inControls: true },
      F2: { run: ({ isTrusted }) => seen.push(isTrusted), when: "inputFocus && target.value == j", within: "section" },
      F4: { run: note("modal"), when: "inModal" },
    }) && undefined;
  await connected(page, blank, script, "<input><dialog>Sure?</dialog>");
  const field = page.frameLocator("iframe").locator("input");
  await field.click();
  await press("j", "x", "F2", "F4");
  await expect(field).toHaveValue("j");
  await page.evaluate(() => inner.document.querySelector("dialog").showModal());
  await press("F4");
  expect(await seen()).toEqual([true, "modal"]);
});

test("the watchers, the listings and runCommand work as on the page", async ({ page, blank, press, seen }) => {
  await connected(page, blank, () => {
    watchHeld("Shift", (held) => seen.push(held));
    watchKeystrokes(({ readings, winner }) => seen.push(`${readings[0]} ${winner?.command}`));
    bind($("section"), defineKeymap([{ key: "e", command: "edit", within: "p,body" }]), {
      commands: { edit: note("edit") },
    });
    bindKeys(inner, { F2() {} });
  });
  await press("Shift", "e");
  await expect
    .poll(() => page.evaluate(() => seen.toSorted()))
    .toEqual(["Shift undefined", "e edit", "edit", false, true]);
  await seen();
  const results = await page.evaluate(() => [
    runCommand("edit"),
    listBindings(inner.document.body).map(({ key }) => key),
  ]);
  expect([results, await seen()]).toEqual([[true, ["F2", "e"]], ["edit"]]);
});

for (const [how, end] of Object.entries({
  removed: () => $("iframe").remove(),
  disconnected: () => window.disconnect(),
})) {
  test(`a frame that is ${how} leaves no held key and no sequence`, async ({ page, blank, press, seen }) => {
    await connected(page, blank, () => {
      bindKeys(window, { Space: { release: note("up") }, "g i": note("g i") });
      watchHeld("Space", (held) => seen.push(held));
    });
    await page.keyboard.down("Space");
    await press("g");
    await page.evaluate(end);
    await press("i");
    expect(await seen()).toEqual([true, false, "up"]);
  });
}

test("a frame leaves no listener when it is disconnected, and no reference when it is removed", async ({
  page,
  blank,
  devtools,
}) => {
  // Playwright keeps hold of a frame that it has clicked in, so the key comes from a script.
  await blank("<iframe></iframe>", () => {
    bindKeys(window, { Space: { release() {} } });
    watchKeystrokes(() => {});
  });
  const counts = await page.evaluate(() => {
    const live = new Set();
    const ids = new Map();
    const idOf = (type, listener, options) =>
      [type, ids.get(listener) ?? ids.set(listener, ids.size).get(listener), !!(options?.capture ?? options)].join();
    for (const target of [frames[0], $("iframe")]) {
      for (const [method, change] of Object.entries({ addEventListener: "add", removeEventListener: "delete" })) {
        target[method] = (...args) => live[change](idOf(...args)) + EventTarget.prototype[method].apply(target, args);
      }
    }
    const disconnect = connectWindow($("iframe"));
    const whileConnected = live.size;
    disconnect();
    return [whileConnected > 0, live.size];
  });
  expect(counts).toEqual([true, 0]);

  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    window.controller = new AbortController();
    window.disconnect = connectWindow(frame, controller);
    frame.contentDocument.body.dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
    window.references = [frame, frame.contentDocument].map((each) => new WeakRef(each));
    frame.remove();
  });
  const isKept = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    return page.evaluate(() => references.map((each) => !!each.deref()));
  };
  await expect.poll(isKept).toEqual([false, false]);
});

for (const isOuterConnected of [true, false]) {
  test(`a frame in a frame, with the outer one ${isOuterConnected ? "" : "not "}connected`, async ({
    page,
    blank,
    press,
    seen,
  }) => {
    await blank("<iframe width=400 height=300></iframe>");
    await untilLoaded(page, (frame) => (frame.srcdoc = "<iframe srcdoc='<p>Deep'></iframe>"));
    await page.evaluate((both) => {
      if (both) connectWindow($("iframe"));
      connectWindow(frames[0].document.querySelector("iframe"));
      bindKeys(frames[0], { j: { run: note("between"), stopPropagation: false } });
      bindKeys(window, { j: note("page") });
    }, isOuterConnected);
    await enterFrame(page, 2);
    await press("j");
    expect(await seen()).toEqual(["between", "page"]);
  });
}

test("a frame in a modal is in that modal", async ({ page, widget, press, seen }) => {
  await widget("windows/FrameInDialog", bindPageKeymap);
  await page.evaluate(() => void bindKeys(window, { F2: note("F2") }));
  await press("Enter");
  await enterFrame(page);
  await press("Delete", "F2");
  expect(await seen()).toEqual(["F2"]);
});

test("<Keys> gets a frame's keys, and an inline ref does not end a press", async ({ page, widget, press, seen }) => {
  await widget("windows/FrameInKeys", () => void bindKeys(window, { x: note("page") }));
  await enterFrame(page);
  await press("x");
  await page.keyboard.down("Space");
  expect(await seen()).toEqual(["panel"]);
  await page.keyboard.up("Space");
  expect(await seen()).toEqual(["up"]);
});

test("in TinyMCE $mod+s is the app's, while typing, bold and undo stay the editor's", async ({
  page,
  widget,
  press,
  seen,
}) => {
  await widget("tinymce/mountEditor", bindPageKeymap);
  await page.evaluate(() => void bindKeys(window, { "$mod+s": note("save"), "$mod+b": note("sidebar") }));
  const content = () => page.evaluate(() => editor.getContent());
  await enterFrame(page);
  await press("j", "Space", "e", "ControlOrMeta+s", "ControlOrMeta+a", "ControlOrMeta+b");
  expect(await content()).toBe("<p><strong>j e</strong></p>");
  await press("ControlOrMeta+z");
  expect([await content(), await seen()]).toEqual(["<p>j e</p>", ["save"]]);
});

test("a React portal into a popup has the page's keys, the help and the settings", async ({
  page,
  widget,
  press,
  seen,
}) => {
  await widget("windows/Popup", bindPageKeymap);
  const popup = await openedBy(page, () => press("Enter"));
  await popup.getByText("Panel").click();
  await popup.keyboard.type("xj");
  await popup.locator("#field").pressSequentially("je");
  await expect(popup.locator("#field")).toHaveValue("je");
  expect(await seen()).toEqual(["panel", "j"]);

  await popup.getByRole("button", { name: "Change: save" }).click();
  await popup.keyboard.press("F8");
  await expect(popup.locator("keyfold-settings [part=status]")).toContainText("save: F8");
  await popup.getByText("Panel").click();
  await popup.keyboard.press("?");
  await expect(popup.locator("keyfold-help [part=name]").first()).toHaveText("Help");
  await expect(popup.locator("keyfold-help dialog")).toHaveCSS("display", "flex");
});

test("a popup is followed through a reload, and releases its key when it closes", async ({ page, blank, seen }) => {
  await blank("", () => void bindKeys(window, { j: { run: note("j"), release: note("up") } }));
  const popup = await openedBy(page, () =>
    page.evaluate(() => void connectWindow((window.popup = open("/blank.html", "", "popup")))),
  );
  await expect(popup).toHaveTitle("keyfold test page");
  await popup.keyboard.press("j");
  await popup.reload();
  await popup.waitForLoadState();
  await popup.keyboard.down("j");
  expect(await seen()).toEqual(["j", "up", "j"]);
  await page.evaluate(() => window.popup.close());
  await expect.poll(seen).toEqual(["up"]);
});

test("a Picture-in-Picture window has the page's keys", async ({ page, blank, seen }) => {
  await blank("<button>Float</button>", bindPageKeymap);
  test.skip(!(await page.evaluate(() => "documentPictureInPicture" in window)), "needs Document Picture-in-Picture");
  await page.evaluate(() => {
    $("button").onclick = async () => {
      const view = await documentPictureInPicture.requestWindow();
      connectWindow(view);
      view.document.body.innerHTML = "<p>Player</p>";
    };
  });
  const floating = await openedBy(page, () => page.click("button"));
  await floating.click("p");
  await floating.keyboard.press("Space");
  expect(await seen()).toEqual(["Space"]);
});

test("null does nothing, and anything else that is no frame or window is named", async ({ page, blank }) => {
  await blank("<div></div>", () => connectWindow(null)());
  for (const [argument, name] of [
    ["$('div')", "a <div>"],
    ["document", "a document"],
    ["'#editor'", "string"],
    ["", "undefined"],
  ]) {
    await expect(page.evaluate(`connectWindow(${argument})`)).rejects.toThrow(
      `takes an <iframe> or a window, got ${name}`,
    );
  }
});
