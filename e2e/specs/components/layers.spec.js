// Escape, dropdowns, closed shadow roots and what counts as a modal.
import { bindPageKeymap } from "../../setup/page-keymap.js";
import { expect, test } from "../../setup/test.js";

test.describe("one Escape closes one layer", () => {
  test("when the page's handler closes a dialog", async ({ page, blank, press }) => {
    await blank("<dialog><button>A</button></dialog><dialog><button>B</button></dialog>", () => {
      const [below, above] = document.querySelectorAll("dialog");
      bindKeys(window, { a: () => below.showModal(), b: () => above.showModal(), Escape: () => above.close() });
    });
    await press("a", "b", "Escape");
    await expect(page.locator("dialog[open]")).toHaveText("A");
    // Now the handler closes nothing, so the browser does.
    await press("Escape");
    await expect(page.locator("dialog[open]")).toHaveCount(0);
  });

  test("when React closes it", async ({ page, widget, press }) => {
    await widget("effects/StackedDialogs");
    await press("n", "n", "Escape");
    await expect(page.locator("dialog[open]")).toHaveText("a");
  });

  test("when it closes a menu that then fades out", async ({ page, blank, press }) => {
    const menu = "<ul id=menu role=menu><li role=menuitem tabindex=-1>Edit</ul>";
    await blank(
      `<dialog><button aria-haspopup=menu aria-expanded=true aria-controls=menu>More</button>${menu}</dialog>`,
      () => {
        bindKeys(window, { Escape: () => $("button").setAttribute("aria-expanded", "false") });
        $("dialog").showModal();
        $("li").focus();
      },
    );
    await press("Escape");
    await expect(page.locator("button")).toHaveAttribute("aria-expanded", "false");
    await expect(page.locator("dialog")).toBeVisible();
  });

  for (const focus of ["dialog button", "p"]) {
    test(`when it has closedby, with focus on ${focus}`, async ({ page, blank, press, seen }) => {
      await blank("<p tabindex=0>Page</p><dialog closedby=any><button>A</button></dialog>", bindPageKeymap);
      test.skip(!(await page.evaluate(() => "closedBy" in $("dialog"))), "needs closedby");
      await page.evaluate(() => $("dialog").show());
      await page.focus(focus);
      await press("Escape");
      await expect(page.locator("dialog")).toBeHidden();
      expect(await seen()).toEqual(["Escape"]);
    });
  }
});

const KEYS = ["j", "ArrowDown", "Enter", "Backspace"];
const trigger = (more) => `<button aria-haspopup=listbox aria-controls=list ${more}>Size</button>`;
const LIST = "<ul id=list role=listbox><li id=it role=option tabindex=-1>Small</ul>";

for (const [what, markup, kept] of [
  ["a dropdown, on its trigger", `<div id=home>${trigger("id=it")}</div>`, []],
  ["a dropdown, in its list", `<div id=home>${trigger("aria-expanded=true")}${LIST}</div>`, []],
  ["a combobox, which still takes typing", "<div id=home><input id=it role=combobox></div>", ["j", "Backspace"]],
  [
    "a row with a menu button",
    "<div id=home tabindex=0><button id=it aria-haspopup=menu>More</button></div>",
    ["Enter"],
  ],
  [
    "a panel with a dropdown further in",
    `<div id=home><div>${trigger("id=it")}</div></div>`,
    ["j", "ArrowDown", "Enter"],
  ],
  [
    "a panel with an open one further in",
    `<div id=home><div>${trigger("aria-expanded=true")}${LIST}</div></div>`,
    ["j"],
  ],
  ["the body", trigger("id=it"), ["j", "ArrowDown", "Enter"]],
]) {
  test(`what is kept from a keymap on ${what}`, async ({ blank, press, seen }) => {
    const script = (keys) => {
      for (const key of keys) bindKeys($("#home") ?? document.body, { [key]: note(key) });
      $("#it").focus();
    };
    await blank(markup, script, KEYS);
    await press(...KEYS);
    expect(await seen()).toEqual(KEYS.filter((key) => !kept.includes(key)));
  });
}

for (const tag of ["div", "chat-widget"]) {
  test(`typing in the closed shadow root of a ${tag} is left alone, and Escape is not`, async ({
    page,
    blank,
    press,
    seen,
  }) => {
    await blank(`<${tag} id=host></${tag}>`, bindPageKeymap);
    await page.evaluate(() => {
      window.field = $("#host").attachShadow({ mode: "closed" }).appendChild(document.createElement("input"));
      field.focus();
    });
    await press("j", "Space", "e", "Escape");
    expect([await page.evaluate(() => field.value), await seen()]).toEqual(["j e", ["Escape"]]);
  });
}

for (const [what, markup, focus] of [
  [
    "a pane that scrolls",
    "<div style='height:50px;overflow:auto'><p style=height:500px>Text</p></div>",
    () => $("div").focus(),
  ],
  ["a dialog with nothing to focus", "<dialog>Text</dialog>", () => $("dialog").show()],
]) {
  test(`${what} takes focus without a tabindex, and keeps no key`, async ({ page, blank, press, seen }) => {
    await blank(markup, bindPageKeymap);
    await page.evaluate(focus);
    expect(await page.evaluate(() => document.activeElement === document.body.firstChild)).toBe(true);
    await press("j");
    expect(await seen()).toEqual(["j"]);
  });
}

const PAGE = "<main style=height:100vh><h1>Inbox</h1></main>";
const fixed = (style) =>
  `<div role=dialog aria-modal=true tabindex=-1 style="position:fixed;background:white;${style}">Cookies</div>`;
const CORNER = fixed("right:16px;bottom:16px;width:300px");

for (const [what, markup, isModal] of [
  ["a banner in a corner", PAGE + CORNER, false],
  ["a bar along the bottom", PAGE + fixed("inset:65% 0 0"), false],
  ["a drawer that is parked off screen", PAGE + fixed("inset:0 0 0 70%;transform:translateX(100%)"), false],
  ["a banner in a fixed app shell", `<div style=position:fixed;inset:0><h1>Inbox</h1>${CORNER}</div>`, false],
  ["a banner over a canvas", `<canvas style=position:fixed;inset:0;width:100%;height:100%></canvas>${CORNER}`, false],
  [
    "a banner in a wrapper that lets the pointer through",
    `${PAGE}<div style=position:fixed;inset:0;pointer-events:none>${CORNER}</div>`,
    false,
  ],
  ["a banner that has focus", PAGE + CORNER.replace("role", "id=focus role"), true],
  ["a backdrop beside it", `${PAGE}<div style=position:fixed;inset:0></div>${CORNER}`, true],
  ["a backdrop around it", `${PAGE}<div style=position:fixed;inset:0>${CORNER}</div>`, true],
  ["one that fills the window", PAGE + fixed("inset:0"), true],
  ["a page that ignores the pointer", `${PAGE}${CORNER.replace("role", "id=deaf role")}`, true],
  [
    "a hidden root with display: contents",
    `<div style=display:contents aria-hidden=true>${PAGE}</div><div role=dialog>Sure?</div>`,
    true,
  ],
  [
    "a dialog with display: contents",
    `${PAGE}<div role=dialog aria-modal=true style=display:contents><button id=focus>OK</button></div>`,
    true,
  ],
  [
    "that one in a hidden parent",
    `${PAGE}<div hidden><div role=dialog aria-modal=true style=display:contents>OK</div></div>`,
    false,
  ],
]) {
  test(`inModal is ${isModal} for ${what}`, async ({ page, blank, press, seen }) => {
    await blank(markup, bindPageKeymap);
    await page.evaluate(() => {
      $("#focus")?.focus();
      if ($("#deaf")) document.body.style.pointerEvents = "none";
    });
    await press("Delete");
    expect(await seen()).toEqual(isModal ? [] : ["Delete"]);
  });
}
