import { expect, test } from "../../setup/keys.js";

for (const kind of ["keymap", "restricted"]) {
  test(`the ${kind} fields take only their characters, and Tab and Backspace work`, async ({ page, demo, keys }) => {
    await demo("fields");
    await page.focus(`#${kind}Card`);
    for (const [name, expected] of Object.entries({ Card: "1 2", Phone: "+(1) 2", Hex: "1aF2" })) {
      await keys.press("Plus ( 1 ) Space - a z");
      await keys.press("Shift+F 2 3 Backspace Tab");
      await expect(page.locator(`#${kind}${name}`)).toHaveValue(expected);
    }
  });
}
