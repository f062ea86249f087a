import { expect, test } from "../../setup/test.js";

test("Enter saves and Escape undoes", async ({ page, demo, press }) => {
  await demo("todo");
  const item = page.locator(".todos button").first();
  await item.focus();
  await press("Enter", "End", "!", "Enter");
  await expect(item).toHaveText("Water the plants!");
  await press("Enter", "End", "?", "Escape");
  await expect(item).toHaveText("Water the plants!");
  await expect(item).toBeFocused();
});
