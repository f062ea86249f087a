import { accessibilityProblems, expect, test } from "../../setup/test.js";

const names = (page) => page.locator("keyfold-help [part=name]:visible");

test("opens, searches and closes by keyboard, and gives focus back", async ({ page, demo, press }) => {
  await demo("mail");
  await page.focus("main");
  await press("?");
  await expect(page.locator("keyfold-help h3")).toHaveText(["Messages", "Folders", "Writing", "App"]);
  await page.keyboard.type("go inb");
  await expect(names(page)).toHaveText(["Go to Inbox"]);
  await expect(page.locator("keyfold-help li:visible [part=keys]")).toHaveText("G then I");
  await press("Tab", "Escape");
  await expect(page.locator("keyfold-help")).not.toHaveAttribute("open");
  await expect(page.locator("main")).toBeFocused();
});

test("the very next key after it closes reaches the page", async ({ page, demo, press }) => {
  await demo("mail");
  await page.click("nav p");
  await press("?", "Escape", "?", "Escape", "j");
  await expect(page.locator(".messages [aria-current]")).toContainText("Calendar");
});

for (const editor of ["<input>", "<textarea></textarea>", "<p contenteditable style='min-height: 1em'></p>"]) {
  test(`typing goes on at the caret in ${editor}, whatever was clicked in it`, async ({ page, blank, press }) => {
    await blank(`${editor}<keyfold-help><button>Tour</button></keyfold-help>`, () => {
      bindKeys(window, { F1: () => void ($("keyfold-help").open = true) });
      document.body.firstChild.focus();
    });
    await press("a", "b", "c", "z", "ArrowLeft", "Shift+ArrowLeft", "F1", "Escape", "Shift+ArrowLeft", "1");
    for (const part of ["keyfold-help > button", "keyfold-help h2"]) {
      await press("F1");
      await page.dblclick(part);
      await press("Escape", "2");
    }
    expect(await page.locator("body > :first-child").evaluate((it) => it.value ?? it.textContent)).toBe("a122z");
  });
}

test("lists what was usable where focus stood", async ({ page, demo }) => {
  await demo("mail");
  await page.focus("#draft");
  await page.evaluate(() => (document.querySelector("keyfold-help").open = true));
  await expect(names(page)).toHaveText(["Save the draft", "Leave the field", "Search", "Change shortcuts"]);
});

test("is translated and themed, treats descriptions as text, and keeps page shortcuts out", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank("", () => {
    document.body.innerHTML = "<keyfold-help open></keyfold-help>";
    const help = $("keyfold-help");
    bindKeys(window, { Escape: { run: note("page"), description: "<img src=x>" } });
    help.labels = { title: "Tastenkürzel", text: (text) => `${text}!` };
    help.style.setProperty("--keyfold-background", "rgb(1, 2, 3)");
    help.addEventListener("close", note("close"));
  });
  await expect(page.getByRole("dialog", { name: "Tastenkürzel" })).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(names(page)).toHaveText(["<img src=x>!"]);
  await press("Escape");
  await expect.poll(seen).toEqual(["close"]);
});

for (const [colorScheme, background] of [
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(27, 29, 35)"],
]) {
  test(`both elements follow ${colorScheme} and pass axe`, async ({ page, demo, press, devtools }) => {
    await devtools.send("Emulation.setEmulatedMedia", {
      features: [{ name: "prefers-color-scheme", value: colorScheme }],
    });
    await demo("mail");
    await press("?");
    await expect(page.locator("keyfold-help dialog")).toHaveCSS("background-color", background);
    expect(await accessibilityProblems(page)).toEqual([]);

    await press("Escape", "ControlOrMeta+,");
    await page.getByRole("button", { name: "Change: Search" }).click();
    await press("j");
    await expect(page.getByRole("button", { name: "Cancel" })).toBeFocused();
    await expect(page.locator("[part=panel]")).toHaveCSS("background-color", background);
    expect(await accessibilityProblems(page)).toEqual([]);
  });
}

test("both elements label a position with what the keyboard shows", async ({ page, blank }) => {
  await blank("<keyfold-help></keyfold-help><keyfold-settings></keyfold-settings>", () => {
    const getLayoutMap = async () => new Map([["KeyW", "z"]]);
    Object.defineProperty(navigator, "keyboard", { value: { getLayoutMap } });
    const keymap = createUserKeymap(defineKeymap([{ key: "KeyW", command: "up" }]), { storageKey: "keys" });
    bind(window, keymap, { commands() {} });
    $("keyfold-settings").keymap = keymap;
    $("keyfold-help").open = true;
  });
  await expect(page.locator("kbd")).toHaveText(["Z", "Z"]);
});

test("with all it dims what cannot be used, but for another platform's, and from overrides the focus", async ({
  page,
  blank,
}) => {
  await blank("<input><p tabindex=0>List</p><keyfold-help all></keyfold-help>", () => {
    const bindings = {
      kept: {},
      waiting: { when: "isMac || open" },
      foreign: { when: "isMac && !open" },
      elsewhere: { within: "p" },
    };
    const keymap = Object.entries(bindings).map(([command, more]) => ({ key: command[0], command, ...more }));
    bind(window, defineKeymap([...keymap, { key: "F2", command: "active" }]), { commands() {} });
    $("input").focus();
    $("keyfold-help").open = true;
  });
  await expect(names(page)).toHaveText(["kept", "waiting", "active"]);
  await expect(page.locator("[part~=inactive] [part=name]")).toHaveText(["kept", "waiting"]);
  await page.evaluate(() => void Object.assign($("keyfold-help"), { all: false, from: $("p") }));
  await expect(names(page)).toHaveText(["kept", "elsewhere", "active"]);
});

test("it lists for the page once a palette has faded out, and keeps the search", async ({ page, blank, press }) => {
  await blank("<div role=dialog aria-modal=true><input></div><keyfold-help></keyfold-help>", () => {
    bind(
      window,
      defineKeymap(["archive", "reply"].map((command) => ({ key: command[0], command, when: "!inModal" }))),
      { commands() {} },
    );
    $("input").focus();
    $("keyfold-help").open = true;
  });
  await press("a", "r");
  await page.evaluate(() => void ($("div").hidden = true));
  await expect(names(page)).toHaveText(["archive"]);
});
