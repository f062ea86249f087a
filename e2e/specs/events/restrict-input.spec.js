import { caretOf, compose, expect, test } from "../../setup/test.js";

const restrict = () => {
  restrictInput($("#it"), /\d/g);
  $("#it").focus();
};
const textOf = (page) => page.locator("#it").evaluate((field) => field.value ?? field.textContent);

for (const markup of [
  "<input id=it>",
  "<input id=it type=email>",
  "<textarea id=it></textarea>",
  "<p id=it contenteditable></p>",
]) {
  test(`${markup} takes the allowed part of a paste at the caret, and undoes it`, async ({ page, blank, press }) => {
    await blank(`<input id=source value="4a-5😀6">${markup}`, restrict);
    await page.focus("#source");
    await press("ControlOrMeta+a", "ControlOrMeta+c", "Tab", "1", "x", "9", "Enter", "ArrowLeft", "ControlOrMeta+v");
    expect(await textOf(page)).toBe("14569");
    await press("ControlOrMeta+z");
    expect(await textOf(page)).toBe("19");
    await press("ControlOrMeta+v", "7");
    expect(await textOf(page)).toBe("145679");
  });
}

test("editing keys, the clipboard, Tab and Enter are left alone", async ({ page, blank, press, seen }) => {
  await blank("<form><input id=it><input id=next><button>Go</button></form>", restrict);
  await page.evaluate(() => on($("form"), "submit", () => true, note("submit"), { preventDefault: true }) && undefined);
  await press("1", "2", "3", "Backspace", "ArrowLeft", "x");
  expect([await textOf(page), await caretOf(page.locator("#it"))]).toEqual(["12", 1]);
  await press("ControlOrMeta+a", "x", "ControlOrMeta+c", "Enter", "Tab", "ControlOrMeta+v");
  await expect(page.locator("#next")).toHaveValue("12");
  expect([await textOf(page), await seen()]).toEqual(["12", ["submit"]]);
});

test("a drop is filtered, and goes where it was dropped", async ({ page, blank, devtools }) => {
  await blank("<input id=it value=19><input id=other>", restrict);
  await page.focus("#other");
  const { x, y, width } = await page.locator("#it").boundingBox();
  const data = { items: [{ mimeType: "text/plain", data: "4a5" }], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await devtools.send("Input.dispatchDragEvent", { type, x: x + width - 10, y: y + 10, data });
  }
  await expect(page.locator("#it")).toHaveValue("1945");
  await expect(page.locator("#other")).toHaveValue("");
});

test("text from an on-screen keyboard, which has no key, is filtered", async ({ page, blank, devtools }) => {
  await blank("<input id=it>", restrict);
  await devtools.send("Input.insertText", { text: "1a2" });
  expect(await textOf(page)).toBe("12");
});

for (const markup of ["<input id=it>", "<p id=it contenteditable></p>"]) {
  test(`a composition in ${markup} runs its course, and is filtered when it ends`, async ({
    page,
    blank,
    press,
    devtools,
  }) => {
    await blank(markup, restrict);
    await press("1", "9", "ArrowLeft");
    await compose(devtools, "に");
    await compose(devtools, "に2");
    expect(await textOf(page)).toBe("1に29");
    await devtools.send("Input.insertText", { text: "二2" });
    expect(await textOf(page)).toBe("129");
    await press("ControlOrMeta+z");
    expect(await textOf(page)).toBe("19");
    await press("3");
    expect(await textOf(page)).toBe("139");
  });
}
