// "In a component" in docs/dialogs.md.
import { expect, test } from "../setup/test.js";

export function dialogs(framework) {
  for (const kind of ["keys", "widget"]) {
    test(`a dialog's ${kind} silence the page while it is mounted, but not its children`, async ({
      page,
      press,
      seen,
    }) => {
      await page.evaluate((kind) => {
        const dialog = window[kind]("dialog", { d: note("dialog") }, { exclusive: true }, [
          keys("child", { c: note("child") }),
        ]);
        window.render = (isOpen) =>
          show(keys("page", { p: note("page") }, {}, [keys("list", { l: note("list") }), ...(isOpen ? [dialog] : [])]));
      }, kind);
      for (const isOpen of [false, true, false]) {
        await page.evaluate((isOpen) => render(isOpen).then(() => $("#dialog")?.focus()), isOpen);
        await press("p", "l", "d", "c");
        expect(await seen()).toEqual(isOpen ? ["dialog", "child"] : ["page", "list"]);
      }
    });

    test(`a dialog's ${kind} that mount with the page silence its parent`, async ({ page, press, seen }) => {
      await page.evaluate((kind) => {
        const dialog = window[kind]("dialog", {}, { exclusive: true }, [keys("child", { c: note("child") })]);
        return show(keys("page", { p: note("page") }, {}, [dialog]));
      }, kind);
      await press("p", "c");
      expect(await seen()).toEqual(["child"]);
    });
  }

  // The manual names what each of these two can tell of a dialog's children.
  const kinds = { svelte: ["keys"] }[framework] ?? ["keys", "widget"];
  for (const kind of kinds) {
    test(`a dialog's ${kind} that stay mounted silence a later route whenever it opens, but not its children`, async ({
      page,
      press,
      seen,
    }) => {
      await page.evaluate(async (kind) => {
        window.render = (enabled, routes = [keys("route", { r: note("route") })]) => {
          const children = [
            keys("child", { c: note("child") }),
            ...(enabled ? [keys("form", { f: note("form") })] : []),
          ];
          return show(window[kind]("dialog", { d: note("dialog") }, { exclusive: true, enabled }, children), ...routes);
        };
        await render(false, []);
      }, kind);
      for (const isOpen of [false, true, false, true]) {
        await page.evaluate((isOpen) => render(isOpen).then(() => $("#dialog")?.focus()), isOpen);
        await press("r", "d", "c", "f");
        expect(await seen()).toEqual(isOpen ? ["dialog", "child", "form"] : ["route", "child"]);
      }
    });
  }

  test("a child that mounts while its dialog is closed works when that opens", async ({ page, press, seen }) => {
    await page.evaluate(
      async (kind) => {
        const render = (enabled, hasOthers) => {
          const other = (name) => (hasOthers ? [keys(name, { [name[0]]: note(name) })] : []);
          return show(window[kind]("dialog", {}, { exclusive: true, enabled }, other("child")), ...other("route"));
        };
        await render(false, false);
        await render(false, true);
        await render(true, true);
      },
      framework === "solid" ? "widget" : "keys",
    );
    await press("r", "c");
    expect(await seen()).toEqual(["child"]);
  });
}
