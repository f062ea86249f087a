// The custom properties and parts that the manual offers to a theme.
import { expect, test } from "../../setup/test.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const MARKUP = "<keyfold-settings></keyfold-settings><keyfold-help all></keyfold-help>";

const THEME = {
  background: "rgb(1, 0, 0)",
  text: "rgb(2, 0, 0)",
  muted: "rgb(3, 0, 0)",
  border: "rgb(4, 0, 0)",
  accent: "rgb(5, 0, 0)",
  warning: "rgb(6, 0, 0)",
  radius: "7px",
  font: "18px monospace",
};

function open() {
  const defaults = defineKeymap([
    { key: "F2", command: "save", group: "File" },
    { key: "F4", command: "print", group: "File" },
    { key: "F8", command: "send", group: "File", when: "online" },
    { key: [], command: "archive", group: "File" },
  ]);
  window.keymap = $("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "keys" });
  bind(window, keymap, { commands() {}, context: { online: false } });
}

function addTheme(page, css) {
  return page.evaluate((text) => {
    const theme = new CSSStyleSheet();
    theme.replaceSync(text);
    document.adoptedStyleSheets = [theme];
  }, css);
}

/** Brings out every part: in the settings a changed row and a question, and in the help a key that is not active. */
const SHOW = {
  async settings(page) {
    await button(page, "Unbind: send").click();
    await button(page, "Change: save").click();
    await page.keyboard.press("F4");
    await expect(button(page, "Use anyway")).toBeVisible();
  },
  help: (page) => page.evaluate(() => ($("keyfold-help").open = true)),
};

const SHARED_PARTS = ["title", "search", "count", "group", "heading", "row", "name", "keys", "key", "button"];

for (const [name, surface, ownParts] of [
  ["settings", "panel", ["switch", "change", "changed", "warning", "status", "problems"]],
  ["help", "dialog", ["inactive"]],
]) {
  const part = (page, partName) => page.locator(`keyfold-${name} [part~=${partName}]`).first();

  test(`each custom property of an ancestor shows in the ${name}`, async ({ page, blank }) => {
    await blank(MARKUP, open);
    const properties = Object.entries(THEME).map(([property, value]) => `--keyfold-${property}: ${value};`);
    await addTheme(page, `body { ${properties.join(" ")} }`);
    await SHOW[name](page);
    await part(page, "search").press("Shift");
    for (const [partName, property, value] of [
      [surface, "background-color", THEME.background],
      [surface, "border-top-color", THEME.border],
      [surface, "border-top-left-radius", THEME.radius],
      ["name", "color", THEME.text],
      ["name", "font-family", "monospace"],
      ["name", "font-size", "18px"],
      ["heading", "color", THEME.muted],
      ["search", "outline-color", THEME.accent],
      ...(name === "settings" ? [["warning", "background-color", THEME.warning]] : []),
    ])
      await expect(part(page, partName), `${property} of ${partName}`).toHaveCSS(property, value);
  });

  test(`::part() reaches each part of the ${name}`, async ({ page, blank }) => {
    await blank(MARKUP, open);
    await SHOW[name](page);
    for (const partName of [...SHARED_PARTS, surface, ...ownParts]) {
      await addTheme(page, `keyfold-${name}::part(${partName}) { margin-top: 13px }`);
      await expect(part(page, partName), partName).toHaveCSS("margin-top", "13px");
    }
  });
}

test("a theme's ::part(button) reaches every button, and ::part(change) the keys alone", async ({ page, blank }) => {
  await blank(MARKUP, open);
  await addTheme(page, "::part(button) { color: rgb(1, 2, 3) } ::part(change) { background: rgb(4, 5, 6) }");
  const styles = await page.locator("keyfold-settings button").evaluateAll((buttons) =>
    buttons.map((each) => {
      const { color, backgroundColor } = getComputedStyle(each);
      return { title: each.title, color, isMarked: backgroundColor === "rgb(4, 5, 6)" };
    }),
  );
  expect(new Set(styles.map(({ color }) => color))).toEqual(new Set(["rgb(1, 2, 3)"]));
  expect(styles.filter(({ isMarked }) => isMarked)).toEqual(styles.filter(({ title }) => title.startsWith("Change:")));
  await expect(button(page, "Change: archive").getByText("No shortcut")).toHaveCSS("color", "rgb(1, 2, 3)");
  // Buttons that a theme fills must not run together.
  for (const names of [
    ["Import", "Export"],
    ["Change: save", "Unbind: save"],
  ]) {
    const [first, second] = await Promise.all(names.map((name) => button(page, name).boundingBox()));
    expect(second.x - first.x - first.width).toBeGreaterThan(1);
  }
});
