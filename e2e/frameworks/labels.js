// "Hooks" and "One keymap, many components" in docs/commands.md.
import { expect, test } from "../setup/test.js";

function createKeymaps() {
  window.defaults = defineKeymap([
    { key: "F2", command: "save" },
    { key: "F4", command: "open" },
  ]);
  window.storage = storageWith();
  window.user = createUserKeymap(defaults, { storageKey: "keys", storage });
}

export function labels() {
  test("a label follows a rebinding, its command, and the unbinding", async ({ page }) => {
    await page.evaluate(createKeymaps);
    await page.evaluate(() => {
      window.render = (command, enabled) =>
        show(labels("label", command), keymap("page", user, { commands() {}, enabled }));
      return render("save", true);
    });
    const label = page.locator("#label");
    await expect(label).toHaveText("F2");
    await page.evaluate(() => user.rebind("save", "Alt+s"));
    await expect(label).toHaveAttribute("title", "Alt+S");
    for (const [change, text] of [
      ['render("open", true)', "F4"],
      ['render("open", false)', ""],
      ['render("open", true)', "F4"],
      ['show(labels("label", "open"))', ""],
      ['show(labels("label", { key: "F7" }))', "F7"],
    ]) {
      await page.evaluate(change);
      await expect(label).toHaveText(text);
    }
  });

  test("with a keymap, a label needs nothing bound, and follows that keymap or another", async ({ page }) => {
    await page.evaluate(createKeymaps);
    for (const [change, text] of [
      ['show(labels("label", "save", { keymap: defaults }))', "F2"],
      ['user.rebind("save", "F6"); show(labels("label", "save", { keymap: user }))', "F6"],
      ['user.rebind("save", "F7")', "F7"],
      [
        'show(labels("label", "save", { keymap: lazyUserKeymap(defaults, { storageKey: "k", storage: storageWith(storage.getItem().replace("F7", "F8")) }) }))',
        "F8",
      ],
    ]) {
      await page.evaluate(change);
      await expect(page.locator("#label")).toHaveText(text);
    }
  });

  test("the commands follow the context and the focus, and a held key is seen", async ({ page, press }) => {
    await page.evaluate(() =>
      show(counter("count"), widget("panel", { x: { run() {}, description: "Cut" } }), labels("label", "j")),
    );
    const label = page.locator("#label");
    await expect(label).toHaveAttribute("data-commands", "j:true");
    await press("j", "j");
    // React reads them again only when the component that shows them renders, as it does when the focus moves.
    await page.focus("#panel");
    await expect(label).toHaveAttribute("data-commands", "x:true,j:false");
    await page.keyboard.down("Alt");
    await expect(label).toHaveAttribute("data-held", "true");
    await page.keyboard.up("Alt");
    await expect(label).toHaveAttribute("data-held", "false");
  });

  test("components each handle their part of a lazy keymap, and follow a rebinding", async ({ page, press, seen }) => {
    await page.evaluate(createKeymaps);
    await page.evaluate(() => {
      window.lazy = lazyUserKeymap(defaults, { storageKey: "keys", storage });
      window.parts = ["save", "open"].map((name) =>
        keymap(name, pickCommands(lazy, [name]), { commands: { [name]: note(name) } }),
      );
      return show(...parts);
    });
    await press("F2", "F4");
    await page.evaluate(async () => {
      (await lazy.load()).rebind("save", "F8");
      await show(parts[0]);
    });
    await press("F2", "F4", "F8");
    expect(await seen()).toEqual(["save", "open", "save"]);
  });
}
