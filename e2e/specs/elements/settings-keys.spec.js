// A person's keys: none is lost, reordered or confirmed in vain.
import { accessibilityProblems, expect, test } from "../../setup/test.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const warning = (page) => page.locator("[part=warning]:visible");
const status = (page) => page.locator("[part=status] [role=status]");
const names = (page, tag) => page.locator(`${tag} [part~=row]:visible [part=name]`).allTextContents();
const keysOf = (page, name) => () =>
  page.evaluate((wanted) => keymap.commands.find(({ command }) => command === wanted).keys, name);
const upload = (page, file) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(file)) });

const SETTINGS = "<keyfold-settings></keyfold-settings>";
const PAGE = `<main>${SETTINGS}<keyfold-help></keyfold-help><textarea aria-label=Note></textarea></main>`;
const SAVE_AND_OPEN = [
  { key: "F2", command: "save" },
  { key: "F4", command: "open" },
];

function open(defaults) {
  window.keymap = $("keyfold-settings").keymap = createUserKeymap(defineKeymap(defaults), {
    storageKey: "keys",
    onIssue() {},
  });
  bind(window, keymap, { commands: ({ command }) => void seen.push(command) });
}

async function record(page, name, ...keys) {
  await button(page, name).click();
  for (const key of keys) await page.keyboard.press(key);
}

test("a file of which nothing applies is refused, and one of which a part does is counted", async ({ page, blank }) => {
  await blank(PAGE, open, SAVE_AND_OPEN);
  await page.evaluate(() => keymap.rebind("save", "F3"));
  for (const [file, cause] of [
    [
      [
        { key: "ctrl+d", command: "editor.copyLine" },
        { key: "ctrl+k", command: "" },
      ],
      "none of its shortcuts is for this app",
    ],
    [[], "there is no keymap in it"],
    [[{ key: "ctrl+s", command: "-save" }], "none of its shortcuts is for this app"],
    [[{ bindings: { "ctrl-d": "editor::Duplicate" } }], "this looks like a keymap of Zed, which has another format"],
  ]) {
    await upload(page, file);
    await expect(status(page)).toHaveText(`a.json was not imported: ${cause}`);
    expect(await keysOf(page, "save")()).toEqual(["F3"]);
  }
  await upload(page, [
    { command: "-save" },
    { key: "F6", command: "save" },
    { key: "F9", command: "gone" },
    { key: "entr", command: "open" },
  ]);
  await expect(status(page)).toContainText("Imported a.json. 2 entries did not apply.");
  expect(await keysOf(page, "save")()).toEqual(["F6"]);
});

test("a changed key keeps its place and the focus, and its command keeps its place in the help", async ({
  page,
  blank,
}) => {
  await blank(PAGE, open, [{ key: ["j", "F7"], command: "next" }, ...SAVE_AND_OPEN]);
  await record(page, "Change: next", "n");
  await expect.poll(keysOf(page, "next")).toEqual(["n", "F7"]);
  await expect(button(page, "Change: next")).toBeFocused();
  await page.evaluate(() => {
    keymap.rebind("save", "F6");
    $("keyfold-help").open = true;
  });
  await expect(page.locator("keyfold-help [part~=row]")).toHaveText(["nextN or F7", "saveF6", "openF4"]);
});

for (const [way, leave] of Object.entries({
  "a click on its Done button": (page) => button(page, "Done").click(),
  "a click on the key": (page) => button(page, "Done: save").click(),
  Tab: (page) => page.keyboard.press("Tab"),
  "closing the dialog": (page) => page.evaluate(() => $("dialog").close()),
  "removing the dialog": (page) => page.evaluate(() => $("dialog").remove()),
})) {
  test(`a key is saved at once when the person leaves by ${way}`, async ({ page, blank }) => {
    await blank(`<dialog>${SETTINGS}<form method=dialog><button>Done</button></form></dialog>`, open, SAVE_AND_OPEN);
    await page.evaluate(() => $("dialog").showModal());
    await record(page, "Change: save", "F6");
    await leave(page);
    expect(await keysOf(page, "save")()).toEqual(["F6"]);
    if (way.includes("Done")) await expect(page.locator("dialog")).toBeHidden();
  });
}

test("a key that needs a question is asked about, and the focus stays where the person went", async ({
  page,
  blank,
}) => {
  await blank(PAGE, open, SAVE_AND_OPEN);
  await record(page, "Change: save", "F4");
  await page.getByLabel("Note").click();
  await expect(warning(page)).toContainText("F4 conflicts with “open”");
  await expect(page.getByLabel("Note")).toBeFocused();
  expect(await keysOf(page, "save")()).toEqual(["F2"]);
});

test("a question outlives neither Reset all nor a reopening", async ({ page, blank }) => {
  await blank(`<dialog>${SETTINGS}</dialog>`, open, SAVE_AND_OPEN);
  await page.evaluate(() => $("dialog").showModal());
  for (const end of [() => button(page, "Reset all").click(), () => page.evaluate(() => $("dialog").close())]) {
    await record(page, "Change: save", "F4");
    await expect(warning(page)).toBeVisible();
    await end();
    await page.evaluate(() => $("dialog").open || $("dialog").showModal());
    await expect(warning(page)).toHaveCount(0);
  }
});

const SCOPES = `${SETTINGS}<ul id=list tabindex=0 aria-label="the list"></ul>
  <div class=editor><button>Bold</button><div contenteditable>Text</div></div>`;
const SCOPED = [
  { key: "F2", command: "save" },
  { key: "$mod+Enter", command: "send", when: "inputFocus" },
  { key: "$mod+b", command: "bold", within: ".editor" },
  { key: "F4", command: "next", within: "#list" },
  { key: "F7", command: "crop", when: "isImage", group: "Images" },
  { key: "g i", command: "inbox" },
  { key: "m", command: "mark" },
];

for (const [command, keys, said] of [
  ["send", ["s"], "S will not run here, because the text field or editor keeps it."],
  ["bold", ["Home"], "Home will not run here, because the text field or editor keeps it."],
  ["save", ["F4"], "F4 conflicts with “next”. “next” wins in the list, and “save” elsewhere."],
  ["crop", ["F2"], "F2 conflicts with “save”. “crop” wins in Images, and “save” elsewhere."],
  ["save", ["g"], "G conflicts with “inbox”. G will wait a moment before it runs, because it also starts “inbox”."],
  [
    "save",
    ["m", "s"],
    "M then S conflicts with “mark”. M will wait a moment before it runs, because it also starts “save”.",
  ],
]) {
  test(`it asks before ${command} gets ${keys.join(" ")}`, async ({ page, blank }) => {
    await blank(SCOPES, open, SCOPED);
    await record(page, `Change: ${command}`, ...keys);
    await expect(warning(page).getByRole("alert")).toHaveText(said);
  });
}

test("it does not ask before a letter for the page or a list, or a chord for an editor", async ({ page, blank }) => {
  await blank(SCOPES, open, SCOPED);
  for (const [command, key] of [
    ["save", "s"],
    ["next", "j"],
    ["bold", "F8"],
  ]) {
    await record(page, `Change: ${command}`, key, "Tab");
    expect(await keysOf(page, command)()).toEqual([key]);
  }
});

test("an optional modifier stays optional, and only a held command takes a lone modifier", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank(PAGE, open, [
    { key: "[Shift]+ArrowUp", command: "nudge" },
    { key: "Space", command: "pan", release: "stop" },
    ...SAVE_AND_OPEN,
  ]);
  await record(page, "Change: save", "Control", "Tab");
  await record(page, "Change: nudge", "F6", "Tab");
  await record(page, "Change: pan", "Control");
  await expect.poll(keysOf(page, "pan")).toEqual(["Control"]);
  await press("F6", "Shift+F6", "Control", "F2");
  expect(await seen()).toEqual(["nudge", "nudge", "pan", "stop", "save"]);
});

test("a double click on Add records", async ({ page, blank, press }) => {
  await blank(PAGE, open, SAVE_AND_OPEN);
  await button(page, "Add: save").dblclick();
  await press("F6");
  await expect.poll(keysOf(page, "save")).toEqual(["F2", "F6"]);
});

test("a search for one letter puts that key's command first, until it is cleared", async ({ page, blank }) => {
  await blank(PAGE, open, [
    { key: "F2", command: "delete", group: "One" },
    { key: "F4", command: "reply", group: "Two" },
    { key: "e", command: "file", group: "Two" },
  ]);
  for (const tag of ["keyfold-settings", "keyfold-help"]) {
    await page.getByRole("button", { name: "Export" }).focus();
    await page.evaluate((isHelp) => ($("keyfold-help").open = isHelp), tag === "keyfold-help");
    await page.locator(tag).getByRole("searchbox").fill("e");
    expect(await names(page, tag)).toEqual(["file", "reply", "delete"]);
    await page.locator(tag).getByRole("searchbox").fill("");
    expect(await names(page, tag)).toEqual(["delete", "reply", "file"]);
  }
});

test("punctuation has a spoken name, and a key that is switched off says so", async ({ page, blank, browserName }) => {
  await blank(PAGE, open, [
    { key: "$mod+,", command: "settings" },
    { key: "?", command: "help" },
  ]);
  await page.evaluate(() => ($("keyfold-help").open = true));
  for (const name of ["Comma", "Question mark"])
    await expect(page.locator("keyfold-help").getByRole("img", { name })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("switch").click();
  await expect(page.locator("keyfold-settings [part=row]")).toHaveText(["settingsCtrl+,", "help?Off"]);
  await expect(button(page, "Change: help")).toHaveAttribute("aria-description", "Question mark Off");
  if (browserName === "chromium")
    expect((await accessibilityProblems(page)).filter((each) => !/heading-one/.test(each))).toEqual([]);
});

test("a change redraws no other row", async ({ page, blank }) => {
  await blank(PAGE, open, SAVE_AND_OPEN);
  const touched = await page.evaluate(() => {
    const { shadowRoot } = $("keyfold-settings");
    const observer = new MutationObserver(() => {});
    observer.observe(shadowRoot, { subtree: true, childList: true, attributes: true });
    keymap.rebind("save", "F6");
    const rows = observer.takeRecords().flatMap(({ target }) => target.closest("[part=row]") ?? []);
    return [...new Set(rows)].map((row) => row.querySelector("[part=name]").textContent);
  });
  expect(touched).toEqual(["save"]);
});

test("a user keymap may have a load() of the app's own", async ({ page, blank, seen }) => {
  await blank(SETTINGS, () => {
    const keymap = createUserKeymap(defineKeymap([{ key: "F2", command: "save" }]), { storageKey: "keys" });
    $("keyfold-settings").keymap = Object.assign(keymap, { load: note("load") });
  });
  expect([await names(page, "keyfold-settings"), await seen()]).toEqual([["save"], []]);
});

test("a help that was closed while hidden opens for the new focus", async ({ page, blank }) => {
  await blank("<button id=a>a</button><button id=b>b</button><div><keyfold-help></keyfold-help></div>", () => {
    for (const id of "ab") bindKeys($(`#${id}`), { F2: { run() {}, description: id } });
    $("#a").focus();
    $("keyfold-help").open = true;
    $("div").hidden = true;
    $("keyfold-help").open = false;
    $("div").hidden = false;
    $("#b").focus();
    $("keyfold-help").open = true;
  });
  expect(await names(page, "keyfold-help")).toEqual(["b"]);
});
