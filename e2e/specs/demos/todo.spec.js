import { expect, test } from "../../setup/keys.js";

test("Enter saves and Escape undoes", async ({ page, demo, keys }) => {
  await demo("todo");
  const item = page.locator(".todos button").first();
  await item.focus();
  await keys.press("Enter End ! Enter");
  await expect(item).toHaveText("Water the plants!");
  await keys.press("Enter End ? Escape");
  await expect(item).toHaveText("Water the plants!");
  await expect(item).toBeFocused();
});
