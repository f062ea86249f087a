import { accessibilityProblems, expect, test } from "../../setup/test.js";

const last = (page) => page.locator("[part=keystrokes] li").first();
const INSPECTOR = "<keyfold-inspector></keyfold-inspector>";

test("it says in plain words why a key did not run", async ({ page, blank, press }) => {
  await blank(`<main><input id=title></main><ul></ul>${INSPECTOR}`, () => {
    const context = { open: false, count: 2, mode: "view" };
    const bindings = [
      { key: "j", command: "next" },
      { key: "F2", command: "rename", when: "count > 1 && open" },
      { key: "F2", command: "flip", stopPropagation: false, within: "main" },
      {
        key: "F4",
        command: "edit",
        when: function isEditing({ mode }) {
          return mode === "edit";
        },
      },
      { key: "F6", command: "old" },
      { key: "F6", command: "new" },
      { key: "F7", command: "late" },
      { key: "F8", command: "far" },
    ];
    bind(window, defineKeymap(bindings), { context, commands: () => (context.open = true) });
    bindKeys($("ul"), { F9() {} });
    $("input").addEventListener("keydown", (event) =>
      ({ F7: () => event.preventDefault(), F8: () => event.stopPropagation() })[event.key]?.(),
    );
    $("input").focus();
  });
  for (const [key, text] of Object.entries({
    j: "next: <input#title> keeps this key",
    // The values are those from before the winner changed them.
    F2: "rename: its condition count > '1' && open is false: count is 2, open is false",
    F4: 'its condition isEditing() is false: mode is "view"',
    F6: "old: new on the window won",
    F7: "other code had already prevented the event",
    F8: "other code stopped the event before it came to the window",
    F9: "F9 on <ul> has it, but focus is on <input#title>",
  })) {
    await press(key);
    await expect(last(page)).toContainText(text);
  }
  await expect(page.locator("[part=bindings]")).toContainText("next · kept by the control");
  await expect(page.locator("[part=conflicts]")).toContainText('"F6" can never run "old"');
});

test("it hides what is typed in a password field, even while that is shown", async ({ page, blank, press }) => {
  await blank(`<input type=password>${INSPECTOR}`, () => {
    bindKeys(window, {
      Enter: { run() {}, inControls: true, when: "target.value == none" },
      "(q)": { inControls: true, run: () => PASS },
    });
    $("input").focus();
  });
  await page.keyboard.type("qZ%");
  await page.evaluate(() => void ($("input").type = "text"));
  await press("x", "Enter");
  await expect(last(page)).toContainText("target.value is hidden");
  // One row for each type that the field had, so not even the length shows.
  await expect(page.locator("[part=keystrokes] kbd")).toHaveText(["Enter", "•", "•"]);
  await expect(page.locator("[part=keystrokes]")).not.toContainText(/[qZ%]/);
});

test("it takes no key and no focus, and leaves a Radix dialog open and modal", async ({
  page,
  widget,
  press,
  seen,
}) => {
  await widget("radix/Dialog", () => void bindKeys(window, { j: { run: note("j"), when: "!inModal" } }));
  await press("Enter");
  await page.evaluate(() => void document.body.append(document.createElement("keyfold-inspector")));
  await press(..."jjjabcdefghi");
  await page.locator("keyfold-inspector h2").click();
  await press("Tab");
  await expect(page.getByRole("button", { name: "Inside" })).toBeFocused();
  await page.getByRole("button", { name: "Hide" }).click();
  await expect(page.locator("[part=keystrokes]")).toBeHidden();
  await expect(page.getByRole("button", { name: "Inside" })).toBeFocused();
  expect(await seen()).toEqual([]);
});

test("it can be read over a modal dialog", async ({ page, blank, press, devtools }) => {
  await blank(
    `<dialog style="width:100vw;height:100vh;max-width:none;max-height:none"><input></dialog>${INSPECTOR}`,
    () => {
      bindKeys(window, { o: () => $("dialog").showModal() });
    },
  );
  await press("o");
  await devtools.send("DOM.getDocument", { depth: -1, pierce: true });
  async function topmost() {
    const { nodeIds } = await devtools.send("DOM.getTopLayerElements");
    return (await devtools.send("DOM.describeNode", { nodeId: nodeIds.at(-1) })).node.localName;
  }
  await expect(page.locator("dialog")).toBeVisible();
  await expect.poll(topmost).toBe("section");
  await expect(page.locator("input")).toBeFocused();
});

for (const [colorScheme, background] of [
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(27, 29, 35)"],
]) {
  test(`it follows ${colorScheme}, and passes axe when it is full`, async ({ page, demo, press, devtools }) => {
    await devtools.send("Emulation.setEmulatedMedia", {
      features: [{ name: "prefers-color-scheme", value: colorScheme }],
    });
    await demo("mail");
    await page.focus("main");
    await press(..."jkxjkcjkjk");
    await expect(page.locator("[part=inspector]")).toHaveCSS("background-color", background);
    expect(await accessibilityProblems(page)).toEqual([]);
  });
}
