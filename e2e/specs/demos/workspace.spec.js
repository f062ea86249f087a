import { expect, test } from "../../setup/test.js";

test.beforeEach(async ({ page, demo }) => {
  await demo("workspace");
  await page.focus("#tasks");
});

test("one key means one thing in each widget", async ({ page, press }) => {
  const [tasks, status] = [page.locator("#tasks [role=option]"), page.locator("#stage output")];
  await press("j", "e", "End", "j", "e", "Delete", "ControlOrMeta+s", "Escape");
  await expect(page.locator("#notes")).toHaveText("The dark ones need more contrast.je");
  await expect(status).toHaveText("Saved: Review the icons");
  await expect(page.locator("#tasks")).toBeFocused();

  await press("n");
  await expect(page.getByRole("textbox", { name: "New task" })).toBeFocused();
  await press("j", "n", "Delete", "ControlOrMeta+Enter");
  await expect(status).toHaveText("Added: jn");
  await expect(page.locator("#tasks")).toBeFocused();
  await press("ControlOrMeta+Enter");
  await expect(status).toHaveText("Marked: Review the icons");

  await page.getByRole("combobox").press("Enter");
  await expect(page.getByRole("option", { name: "Everything" })).toBeFocused();
  await press("n");
  await expect(page.getByRole("option", { name: "Not done" })).toBeFocused();
  await press("Enter");
  await expect(page.getByRole("combobox")).toBeFocused();
  await expect(tasks).toHaveCount(3);
  await press("ControlOrMeta+z");
  await expect(tasks).toHaveCount(4);
});

test("the palette offers what was possible where it opened, and runs it there", async ({ page, press }) => {
  await press("ControlOrMeta+k");
  const offered = page.getByRole("dialog").getByRole("option");
  await expect(offered.filter({ hasText: /Delete the task|Clear done|Undo/ })).toHaveCount(3);
  await expect(offered.filter({ hasText: "Save the notes" })).toHaveCount(0);
  await page.keyboard.type("clear");
  await expect(offered).toHaveCount(1);
  await press("Enter");
  await expect(page.locator("#tasks [role=option]")).toHaveCount(3);
  await press("ControlOrMeta+k");
  await expect(offered.filter({ hasText: /Delete the task|Clear done|Undo/ })).toHaveCount(2);
});

test("the menu, a tooltip and the hints follow a rebinding", async ({ page, press }) => {
  await press("ControlOrMeta+,");
  for (const [name, key] of [
    ["Edit the notes", "F2"],
    ["New task", "F4"],
  ]) {
    await page.getByRole("button", { name: `Change: ${name}` }).click();
    await press(key);
    await expect(page.getByRole("button", { name: `Reset: ${name}` })).toBeEnabled();
  }
  await press("Escape");

  const create = page.getByRole("button", { name: /^New/ });
  await page.keyboard.down("Alt");
  await expect(create.locator("kbd")).toHaveText("F4");
  await page.keyboard.up("Alt");
  await expect(create.locator("kbd")).toHaveCount(0);
  await create.hover();
  await expect(page.getByRole("tooltip")).toHaveText("F4");

  await page.getByRole("button", { name: "Task" }).click();
  await page.getByRole("menuitem", { name: "Edit the notes F2" }).click();
  await expect(page.locator("#notes")).toBeFocused();
});
