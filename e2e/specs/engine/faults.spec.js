import { expect, test } from "../../setup/test.js";

test("fault: a second key handler silently replaces the first", async ({ page, blank, press, seen }) => {
  for (const removed of ["save", "undo"]) {
    await blank("<input>", () => {
      const input = $("input");
      window.listeners = 0;
      for (const [method, change] of Object.entries({ addEventListener: 1, removeEventListener: -1 })) {
        input[method] = (...args) => {
          window.listeners += change;
          EventTarget.prototype[method].apply(input, args);
        };
      }
      window.unbind = {
        save: bindKeys(input, { Enter: note("save") }),
        undo: bindKeys(input, { Escape: note("undo") }),
      };
      input.focus();
    });
    const listeners = () => page.evaluate(() => window.listeners);
    const remove = (name) => page.evaluate((which) => window.unbind[which](), name);

    await press("Enter", "Escape");
    expect([await seen(), await listeners()]).toEqual([["save", "undo"], 1]);

    const other = removed === "save" ? "undo" : "save";
    await remove(removed);
    await press("Enter", "Escape");
    expect([await seen(), await listeners()]).toEqual([[other], 1]);
    await remove(other);
    expect(await listeners()).toBe(0);
  }
});

test("fault: blocking one key blocks them all, Tab included", async ({ page, blank, press, seen }) => {
  await blank("<input><button>Next</button>", () => {
    const whenFull = "target.value.length >= 2";
    bind($("input"), defineKeymap([{ key: "x" }, { key: "a", preventDefault: whenFull, stopPropagation: whenFull }]));
    document.addEventListener("keydown", ({ key }) => window.seen.push(key));
    $("input").focus();
  });
  await press("x", "a", "b", "a", "c", "Tab");
  await expect(page.locator("input")).toHaveValue("abc");
  await expect(page.locator("button")).toBeFocused();
  expect(await seen()).toEqual(["a", "b", "c", "Tab"]);
});
