import { bindPageKeymap } from "../../setup/page-keymap.js";
import { expect, test } from "../../setup/test.js";

for (const [how, script] of Object.entries({
  disabled: () => ($("button").disabled = true),
  removed: () => $("button").remove(),
})) {
  test(`a native modal whose button is ${how} is still a modal`, async ({ page, blank, press, seen }) => {
    await blank("<dialog><button>Save</button></dialog>", bindPageKeymap);
    await page.evaluate(() => $("dialog").showModal());
    await page.evaluate(script);
    await press("Delete");
    expect(await seen()).toEqual([]);
  });
}

for (const [rows, depth, keepsFocus] of [
  [100, 20, false],
  [20_000, 0, false],
  [20_000, 20, true],
]) {
  test(`a modal in a shadow root, ${depth} deep beside ${rows} rows, is found`, async ({
    page,
    blank,
    press,
    seen,
  }) => {
    await blank(`<ul>${"<li>Row".repeat(rows)}</ul>${"<div>".repeat(depth)}<p id=host></p>`, () => {
      window.root = $("#host").attachShadow({ mode: "open" });
      root.innerHTML = "<dialog><button>Go</button></dialog>";
      bindKeys(window, { j: { run: note("j"), when: "!inModal" } });
      root.firstChild.showModal();
    });
    if (!keepsFocus) await page.evaluate(() => root.activeElement.remove());
    await press("j");
    expect(await seen()).toEqual([]);
    await press("Escape", "j");
    expect(await seen()).toEqual(["j"]);
  });
}

test("a popover closes on Escape, and only the next one is the page's", async ({ page, blank, press, seen }) => {
  await blank("<button popovertarget=it>Open</button><p id=it popover>Text</p>", bindPageKeymap);
  await page.focus("button");
  await press("Enter", "j", "Escape");
  await expect(page.locator("p")).toBeHidden();
  await press("Escape");
  expect(await seen()).toEqual(["j", "Escape"]);
});

for (const [preventDefault, staysOpen] of [
  [undefined, false],
  [true, true],
]) {
  test(`Escape outside a modal dialog, with preventDefault: ${preventDefault}`, async ({
    page,
    blank,
    press,
    seen,
  }) => {
    const script = (policy) => {
      bindKeys(window, { Escape: { run: note("Escape"), ...policy } });
      $("dialog").showModal();
    };
    await blank("<dialog><button>Inside</button></dialog>", script, { preventDefault });
    await press("Escape");
    expect(await seen()).toEqual(["Escape"]);
    await expect(page.locator("dialog")).toBeVisible({ visible: staysOpen });
  });
}

test("Space plays a video", async ({ page, blank, press, seen }) => {
  await blank("<canvas></canvas><video controls muted></video>", async () => {
    const video = $("video");
    bindKeys(window, { Space: () => seen.push("Space") && (video.paused ? video.play() : video.pause()) });
    video.srcObject = $("canvas").getContext("2d").canvas.captureStream();
    setInterval(() => $("canvas").getContext("2d").fillRect(0, 0, 9, 9), 20);
    await new Promise((resolve) => video.addEventListener("canplay", resolve));
    video.focus();
  });
  await press("Space");
  await expect(page.locator("video")).toHaveJSProperty("paused", false);
  expect(await seen()).toEqual([]);
});

test("a select with appearance: base-select can be worked", async ({ page, blank, press, seen }) => {
  await blank("<select><option>Copy<option>Edit<option>Jump</select>", bindPageKeymap);
  test.skip(!(await page.evaluate(() => CSS.supports("appearance", "base-select"))), "needs base-select");
  await page.evaluate(() => {
    document.adoptedStyleSheets = [new CSSStyleSheet()];
    document.adoptedStyleSheets[0].replaceSync("select, ::picker(select) { appearance: base-select }");
    $("select").focus();
  });
  await press("Space", "j", "ArrowUp", "Enter", "ArrowDown");
  await expect(page.locator("select:open")).toHaveCount(1);
  await press("Escape");
  await expect(page.locator("select")).toHaveValue("Edit");
  await expect(page.locator("select:open")).toHaveCount(0);
  expect(await seen()).toEqual([]);
});

test("an EditContext element gets all that is typed", async ({ page, blank }) => {
  await blank("<p>Editor</p>", bindPageKeymap);
  test.skip(!(await page.evaluate(() => "EditContext" in window)), "needs EditContext");
  await page.evaluate(() => Object.assign($("p"), { editContext: new EditContext() }).focus());
  await page.keyboard.type("joke ");
  expect(await page.evaluate(() => $("p").editContext.text)).toBe("joke ");
});

test("on Windows, a field keeps Alt with a numpad digit", async ({ page, blank, devtools, press, seen }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "Win32" }));
  await blank("<input>", () => bindKeys(window, { "Alt+1": note("Alt+1") }) && $("input").focus());
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "1", code: "Numpad1", modifiers: 1 });
  expect(await seen()).toEqual([]);
  await press("Alt+1");
  expect(await seen()).toEqual(["Alt+1"]);
});

const KEYS = ["j", "ArrowDown", "Delete", "Control+a", "Control+c", "Control+z"];
const options = (role) => `<p id=it role=${role} tabindex=0>One</p>`;

for (const [markup, kept] of Object.entries({
  "<input id=it readonly>": ["ArrowDown", "Control+a", "Control+c"],
  "<select id=it multiple><option>One</select>": ["j", "ArrowDown", "Control+a"],
  "<p id=it role=combobox tabindex=0>One</p>": ["j", "ArrowDown"],
  [`<button aria-expanded=true aria-controls=list>Open</button><div id=list role=menu>${options("menuitem")}</div>`]: [
    "j",
  ],
  [`<button aria-expanded=true aria-haspopup=menu>Open</button><div role=menu>${options("menuitem")}</div>`]: ["j"],
  [`<button aria-expanded=true aria-controls=other aria-owns=list>Open</button><div id=list role=menu>${options("menuitem")}</div>`]:
    ["j"],
  [`<button aria-expanded=true aria-haspopup=menu>Other</button><div role=listbox>${options("option")}</div>`]: [],
  [`<button aria-expanded=true>Sidebar</button><div role=menu>${options("menuitem")}</div>`]: [],
  "<p inert>Page</p><button tabindex=-1>Dismiss</button><div role=dialog><button id=it>OK</button></div>": KEYS,
  [`<div role=listbox>${options("option")}</div>`]: [],
  [`<div role=grid>${options("gridcell")}</div>`]: [],
  [`<nav role=menu>${options("menuitem")}</nav><p>Text</p><div aria-hidden=true>A closed drawer</div>`]: [],
  "<p id=it tabindex=0>Text</p><div role=dialog><button>Accept cookies</button></div>": [],
  "<p>Text</p><div role=dialog aria-modal=false><button id=it>Accept cookies</button></div>": [],
  "<p id=it tabindex=0>Text</p><div role=dialog aria-modal=true hidden>Closed</div>": [],
})) {
  test(`${markup} keeps ${kept.join(", ") || "nothing"}`, async ({ blank, press, seen }) => {
    const script = (keys) => {
      for (const key of keys)
        bindKeys(window, { [key.replace("Control", "$mod")]: { run: note(key), when: "!inModal" } });
      $("#it").focus();
    };
    await blank(markup, script, KEYS);
    await press(...KEYS.map((key) => key.replace("Control", "ControlOrMeta")));
    expect(await seen()).toEqual(KEYS.filter((key) => !kept.includes(key)));
  });
}

for (const [target, focus, expected] of [
  ["window", "#it", ["ran", "closed"]],
  ["window", "button", ["ran", "closed"]],
  ["body", "#it", ["ran"]],
]) {
  test(`a popup's CloseWatcher, with Escape bound on ${target} and focus on ${focus}`, async ({
    page,
    blank,
    press,
    seen,
  }) => {
    await blank(
      `<button aria-expanded=true aria-haspopup=menu>Open</button><div role=menu>${options("menuitem")}</div>`,
    );
    test.skip(!(await page.evaluate(() => "CloseWatcher" in window)), "needs CloseWatcher");
    await page.evaluate((selector) => {
      bindKeys($(selector) ?? window, { Escape: note("ran") });
      new CloseWatcher().onclose = note("closed");
    }, target);
    await page.focus(focus);
    await press("Escape");
    expect(await seen()).toEqual(expected);
  });
}

test("a huge closed drawer does not make a cookie notice modal", async ({ blank, press, seen }) => {
  const [drawer, text] = [`<nav inert>${"<p>Link".repeat(5000)}</nav>`, `<main>${"<p>Text".repeat(40)}</main>`];
  await blank(`${drawer}${text}<div role=dialog>Cookies</div>`, () => {
    bindKeys(window, { j: { run: note("j"), when: "!inModal" } });
  });
  await press("j");
  expect(await seen()).toEqual(["j"]);
});

test("a wrapper drives its own combobox", async ({ blank, press, seen }) => {
  const list = "<ul id=list role=listbox><li role=option>One</ul>";
  await blank(`<div><input role=combobox aria-expanded=true aria-controls=list>${list}</div>`, () => {
    bindKeys($("div"), { ArrowDown: { run: note("next"), inControls: true, when: "!inModal" }, Escape: note("close") });
    $("input").focus();
  });
  await press("ArrowDown", "Escape");
  expect(await seen()).toEqual(["next", "close"]);
});

test("within finds its match through a shadow root, and the nearest wins", async ({ page, blank, press, seen }) => {
  await blank("<main><div class=pane></div></main><p tabindex=0>Outside</p>", () => {
    const bindings = ["input", ".pane", "main", undefined].flatMap((within, index) =>
      ["a", "F2", "F4"].slice(0, index + 1).map((key) => ({ key, within, command: `${within}` })),
    );
    bind(window, defineKeymap(bindings), { commands: ({ command }) => seen.push(command) });
    $("div").attachShadow({ mode: "open" }).appendChild(document.createElement("input")).focus();
  });
  await press("a", "F2", "F4");
  await expect(page.locator("input")).toHaveValue("");
  await page.focus("p");
  await press("a");
  expect(await seen()).toEqual(["input", ".pane", "main", "undefined"]);
});

test("textSelected leaves copying to the browser", async ({ page, blank, press, seen }) => {
  await blank("<p>Words</p>", () => {
    bindKeys(window, { "$mod+c": { run: note("row"), when: "!textSelected" } });
    document.addEventListener("copy", note("text"));
  });
  await page.click("p");
  await press("ControlOrMeta+c");
  await page.locator("p").selectText();
  await press("ControlOrMeta+c");
  expect(await seen()).toEqual(["row", "text"]);
});

test("Space pans after a click on a toolbar that takes no focus", async ({ page, blank, press, seen }) => {
  await blank("<p tabindex=0>Canvas</p><div><button>Pen</button></div>", () => {
    $("div").addEventListener("mousedown", (event) => event.preventDefault());
    $("button").addEventListener("click", note("pen"));
    bindKeys(window, { Space: { run: note("pan"), release: note("stop"), repeat: false } });
  });
  await page.click("p");
  await page.click("button");
  await press("Space", "Tab", "Space");
  expect(await seen()).toEqual(["pen", "pan", "stop", "pen"]);
});
