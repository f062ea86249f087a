// A widget's place among the framework's own handlers.
import { expect, test } from "../setup/test.js";

export function widgets(framework) {
  test("a widget has a button, and Solid runs a child's own handler first", async ({ page, seen }) => {
    await page.evaluate(async () => {
      await loadPointer();
      const child = { ...box("child", undefined, [counter("count")]), onPointerDown: note("child") };
      await show(widget("panel", { MouseMiddle: { run: note("down"), release: note("up") } }, {}, [child]));
    });
    await page.locator("#child output").click({ button: "middle" });
    expect(await seen()).toEqual([...(framework === "solid" ? ["child"] : []), "down", "up"]);
  });

  test("a child's own handler comes before a widget's keys, and its parent's after", async ({ page, press, seen }) => {
    await page.evaluate(() => {
      function inChild(event) {
        seen.push("child");
        if (event.key === "p") event.preventDefault();
        if (event.key === "s") event.stopPropagation();
      }
      const taken = note("panel");
      const handlers = { a: taken, p: taken, s: taken, g: { run: taken, stopPropagation: false } };
      return show(box("parent", note("parent"), [widget("panel", handlers, {}, [box("child", inChild)])]));
    });
    await press("a");
    expect(await seen()).toEqual([]);
    await page.focus("#child");
    for (const [key, expected] of Object.entries({
      a: ["child", "panel"],
      p: ["child", "parent"],
      s: ["child"],
      g: ["child", "panel", "parent"],
      x: ["child", "parent"],
    })) {
      await press(key);
      expect([key, await seen()]).toEqual([key, expected]);
    }
  });

  test("an inner widget comes first and may pass, and the page's keys come last", async ({ page, press, seen }) => {
    await page.evaluate(async () => {
      const pass = () => seen.push("passed") && PASS;
      const outer = defineKeymap([{ key: ["a", "b"], command: "run" }]);
      const inner = widget("inner", { a: note("inner"), b: pass, c: pass });
      await show(keymapWidget("outer", outer, { commands: { run: note("outer") } }, [inner]));
      bindKeys(document, { a: note("page"), b: note("page"), c: note("page") });
      $("#inner").focus();
    });
    await press("a", "b", "c");
    expect(await seen()).toEqual(["inner", "passed", "outer", "passed", "page"]);
  });
}
