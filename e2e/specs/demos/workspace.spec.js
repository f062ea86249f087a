import { expect, test } from "../../setup/keys.js";

test.beforeEach(async ({ page, demo }) => {
  await demo("workspace");
  await page.focus("#tasks");
});

test("one key means one thing in each widget", async ({ page, keys }) => {
  const [tasks, status] = [page.locator("#tasks [role=option]"), page.locator("#stage output")];
  await keys.press("j e End j e Delete $mod+s Escape");
  await expect(page.locator("#notes")).toHaveText("The dark ones need more contrast.je");
  await expect(status).toHaveText("Saved: Review the icons");
  await expect(page.locator("#tasks")).toBeFocused();

  await keys.press("n");
  await expect(page.getByRole("textbox", { name: "New task" })).toBeFocused();
  await keys.press("j n Delete $mod+Enter");
  await expect(status).toHaveText("Added: jn");
  await expect(page.locator("#tasks")).toBeFocused();
  await keys.press("$mod+Enter");
  await expect(status).toHaveText("Marked: Review the icons");

  await page.getByRole("combobox").focus();
  await keys.press("Enter");
  await expect(page.getByRole("option", { name: "Everything" })).toBeFocused();
  await keys.press("n");
  await expect(page.getByRole("option", { name: "Not done" })).toBeFocused();
  await keys.press("Enter");
  await expect(page.getByRole("combobox")).toBeFocused();
  await expect(tasks).toHaveCount(3);
  await keys.press("$mod+z");
  await expect(tasks).toHaveCount(4);
});

test("Delete removes the selected task", async ({ page, keys }) => {
  await keys.press("j Delete");
  await expect(page.locator("#stage output")).toHaveText("Deleted: Review the icons");
});

test("the palette offers what was possible where it opened, and runs it there", async ({ page, keys }) => {
  await keys.press("$mod+k");
  const offered = page.getByRole("dialog").getByRole("option");
  await expect(offered.filter({ hasText: /Delete the task|Clear done|Undo/ })).toHaveCount(3);
  await expect(offered.filter({ hasText: "Save the notes" })).toHaveCount(0);
  await keys.press("c l e a r");
  await expect(offered).toHaveCount(1);
  await keys.press("Enter");
  await expect(page.locator("#tasks [role=option]")).toHaveCount(3);
  await keys.press("$mod+k");
  await expect(offered.filter({ hasText: /Delete the task|Clear done|Undo/ })).toHaveCount(2);
});

test("the menu, a tooltip and the hints follow a rebinding", async ({ page, keys }) => {
  await keys.press("$mod+,");
  for (const [name, key] of [
    ["Edit the notes", "F2"],
    ["New task", "F4"],
  ]) {
    await page.getByRole("button", { name: `Change: ${name}` }).click();
    await keys.press(key);
    await expect(page.getByRole("button", { name: `Reset: ${name}` })).toBeEnabled();
  }
  await keys.press("Escape");

  const create = page.getByRole("button", { name: /^New/ });
  await keys.hold("Alt", () => expect(create.locator("kbd")).toHaveText("F4"));
  await expect(create.locator("kbd")).toHaveCount(0);
  await create.hover();
  await expect(page.getByRole("tooltip")).toHaveText("F4");

  await page.getByRole("button", { name: "Task" }).click();
  await page.getByRole("menuitem", { name: "Edit the notes F2" }).click();
  await expect(page.locator("#notes")).toBeFocused();
});

test("k goes back up, and a command with no key can be given one", async ({ page, keys }) => {
  await keys.press("j k $mod+Enter");
  await expect(page.locator("#stage output")).not.toContainText("Review the icons");
  await keys.pressCommand("settings");
  await page.getByRole("button", { name: "Change: Clear done tasks" }).click();
  await keys.press("F8 Tab Escape");
  await expect(page.locator("#tasks")).toBeFocused();
  expect((await keys.pressCommand("clear")).ran).toEqual(["clear"]);
});

test("? opens the help, and the settings have a Done button", async ({ page, keys }) => {
  await keys.press("?");
  await expect(page.locator("keyfold-help dialog")).toContainText("Delete the task");
  await keys.press("Escape $mod+,");
  await page.getByRole("button", { name: "Done", exact: true }).click();
  await expect(page.locator("keyfold-settings")).toHaveCount(0);
});
