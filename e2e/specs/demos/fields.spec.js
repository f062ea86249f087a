import { expect, test } from "../../setup/test.js";

for (const kind of ["keymap", "restricted"]) {
  test(`the ${kind} fields take only their characters, and Tab and Backspace work`, async ({ page, demo, press }) => {
    await demo("fields");
    await page.focus(`#${kind}Card`);
    for (const [name, expected] of Object.entries({ Card: "1 2", Phone: "+(1) 2", Hex: "1aF2" })) {
      await page.keyboard.type("+(1) -az");
      await press("Shift+F", "2", "3", "Backspace", "Tab");
      await expect(page.locator(`#${kind}${name}`)).toHaveValue(expected);
    }
  });
}
