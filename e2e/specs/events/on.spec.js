import { expect, test } from "../../setup/test.js";

test("a passive listener turns active while something that can prevent is on it", async ({ page, blank, press }) => {
  await blank("<input>", () => {
    // Inside a passive listener, this has no effect.
    on(
      $("input"),
      "keydown",
      (event) => event,
      (event) => event.preventDefault(),
    );
    $("input").focus();
  });
  await press("a");
  await page.evaluate(() => void (window.unbind = bindKeys($("input"), { F2() {} })));
  await press("b");
  await page.evaluate(() => window.unbind());
  await press("c");
  await expect(page.locator("input")).toHaveValue("ac");
});

test("wheel events on the window, which browsers make passive, can be prevented", async ({ page, blank, seen }) => {
  await blank(`<pre>${"line\n".repeat(400)}</pre>`, () => {
    on(window, "wheel", ({ deltaY }) => deltaY, note("wheel"), { preventDefault: (delta) => delta > 150 });
    return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await page.mouse.move(50, 50);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  await seen();
  // Firefox lets only the first event of a burst be prevented.
  await page.mouse.click(200, 200);
  await page.mouse.wheel(0, 500);
  await expect.poll(seen).toEqual(["wheel"]);
  await page.mouse.click(50, 50);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test("a capturing listener runs first, and can keep the event from its target", async ({ page, blank, seen }) => {
  await blank("<button>Press</button>", () => {
    $("button").addEventListener("click", note("button"));
    on(document, "click", ({ shiftKey }) => shiftKey, note("capture"), {
      capture: true,
      stopPropagation: (shift) => shift,
    });
  });
  await page.click("button");
  await page.click("button", { modifiers: ["Shift"] });
  expect(await seen()).toEqual(["capture", "button", "capture"]);
});

test("onFocusLeave takes several elements, shadow roots and labels as one group", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank(
    "<input id=a><div id=b></div><p id=c><label for=d>Label</label><input id=d></p><input id=out><h1>Text</h1>",
    () => {
      $("#b").attachShadow({ mode: "open" }).innerHTML = "<input>";
      onFocusLeave([$("#a"), $("#b").shadowRoot.firstChild, $("#c")], note("left"));
      $("#a").focus();
    },
  );
  await press("Tab", "Tab");
  await page.click("label", { delay: 30 });
  await expect(page.locator("#d")).toBeFocused();
  expect(await seen()).toEqual([]);
  await press("Tab");
  expect(await seen()).toEqual(["left"]);
  await page.click("#a");
  await page.click("h1");
  await expect.poll(seen).toEqual(["left"]);
});
