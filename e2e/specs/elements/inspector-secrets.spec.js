// The inspector never shows a secret.
import { expect, test } from "../../setup/test.js";

const INSPECTOR = "<keyfold-inspector></keyfold-inspector>";
const stories = (page) => page.locator("[part=keystrokes]");
const caps = async (page) => new Set(await stories(page).locator("kbd").allTextContents());

const FIELDS = {
  "a field that is revealed before it gets focus": [
    "<input type=password>",
    () => Object.assign($("input"), { type: "text" }).focus(),
  ],
  "a field that is revealed by being replaced": [
    "<p><input type=password></p>",
    () => {
      $("p").innerHTML = "<input>";
      $("input").focus();
    },
  ],
  "a field that is revealed by being swapped for its twin": [
    "<input type=password><input id=twin hidden>",
    () => {
      $("input").hidden = true;
      Object.assign($("#twin"), { hidden: false }).focus();
    },
  ],
  "a field that is revealed by being replaced, in a shadow root": [
    "<div></div>",
    () => {
      const root = $("div").attachShadow({ mode: "open" });
      root.appendChild(Object.assign(document.createElement("input"), { type: "password" })).focus();
      root.replaceChildren(document.createElement("input"));
      root.firstChild.focus();
    },
  ],
  "a web component that only its own label gives away": [
    "<x-field label=Password></x-field>",
    () => $("x-field").attachShadow({ mode: "open" }).appendChild(document.createElement("input")).focus(),
  ],
  "a PIN pad that is no field": ["<div tabindex=0 aria-label=PIN>....</div>", () => $("div").focus()],
  "a field that only its name gives away": ["<input name=apiKey>", () => $("input").focus()],
  "a field that only its label gives away": ["<label>Your PIN <input></label>", () => $("input").focus()],
  "a field that another element labels, in German": [
    "<p id=a>Kennwort</p><input aria-labelledby=a>",
    () => $("input").focus(),
  ],
  "a box of a one-time code": ["<input maxlength=1 inputmode=numeric>", () => $("input").focus()],
  "a field that is masked by CSS": ['<input style="-webkit-text-security: disc">', () => $("input").focus()],
  "a closed shadow root": [
    "<div></div>",
    () => $("div").attachShadow({ mode: "closed" }).appendChild(document.createElement("input")).focus(),
  ],
  "a closed shadow root whose host has a tabindex": [
    "<x-login tabindex=0></x-login>",
    () => $("x-login").attachShadow({ mode: "closed" }).appendChild(document.createElement("input")).focus(),
  ],
  "a closed shadow root that has a keymap of its own": [
    "<div role=group tabindex=-1></div>",
    () => {
      const root = $("div").attachShadow({ mode: "closed" });
      bindKeys(root, { u() {} });
      root.appendChild(document.createElement("input")).focus();
    },
  ],
};

for (const [name, [markup, focusField]] of Object.entries(FIELDS)) {
  test(`it hides what is typed in ${name}, bound keys too`, async ({ page, blank }) => {
    await blank(markup + INSPECTOR, () => void bindKeys(window, { u: () => PASS, 2: () => PASS }));
    await page.evaluate(focusField);
    await page.keyboard.type("hunter2");
    await expect(stories(page).locator("li")).toHaveText([/^•\s*Hidden, because it may be a password/]);
  });
}

for (const how of ["click", "Enter"]) {
  test(`it hides a nameless password deep in shadow roots, which a button reveals by ${how}`, async ({
    page,
    blank,
  }) => {
    await blank(`${"<p>.</p>".repeat(600)}<x-form></x-form><button>Reveal</button>${INSPECTOR}`, () => {
      const within = (host, tag) => host.attachShadow({ mode: "open" }).appendChild(document.createElement(tag));
      const field = Object.assign(within(within($("x-form"), "x-field"), "input"), { type: "password" });
      $("button").onclick = () => Object.assign(field, { type: "text" }).focus();
      bindKeys(window, { u: () => PASS, 2: () => PASS });
    });
    const reveal = page.getByRole("button", { name: "Reveal" });
    await (how === "click" ? reveal.click() : reveal.press(how));
    await page.keyboard.type("hunter2");
    await expect(stories(page).locator("li", { hasText: "•" })).toHaveText([/Hidden, because it may be a password/]);
  });
}

test("a field that is masked after it got focus stays hidden when a shortcut reveals it", async ({ page, blank }) => {
  await blank(`<input>${INSPECTOR}`, () => {
    bindKeys(window, { F2: () => void $("input").style.removeProperty("-webkit-text-security"), u: () => PASS });
    $("input").focus();
    $("input").style.setProperty("-webkit-text-security", "disc");
  });
  await page.keyboard.press("F2");
  await page.keyboard.type("hunter2");
  await expect(stories(page).locator("li", { hasText: "•" })).toHaveText([/Hidden, because it may be a password/]);
});

test("in any other field it hides each character, and still explains its binding", async ({ page, blank }) => {
  await blank(`<input>${INSPECTOR}`, () => void bindKeys(window, { j() {} }));
  await page.locator("input").pressSequentially("enjoy");
  await expect(stories(page).locator("kbd")).toHaveText(["•", "•", "•"]);
  await expect(stories(page)).toContainText("j: <input> keeps this key");
});

test("a typed character does not show as the value of a condition", async ({ page, blank }) => {
  await blank(`<input>${INSPECTOR}`, () => {
    bindKeys(window, { "([0-9])": { run() {}, inControls: true, when: "event.key == 0" } });
  });
  await page.locator("input").press("7");
  await expect(stories(page)).toContainText("event.key is hidden");
});

test("a field beside a password that is still there has its keys explained", async ({ page, blank }) => {
  await blank(`<input id=user><input type=password>${INSPECTOR}`, () => void bindKeys(window, { j() {} }));
  await page.locator("#user").click();
  await page.keyboard.press("j");
  await expect(stories(page)).toContainText("<input#user> keeps this key");
});

test("it shows every key on an element that takes no text", async ({ page, blank, press }) => {
  await blank(`<x-list tabindex=0>a</x-list>${INSPECTOR}`);
  await press("Tab", "x");
  await expect.poll(() => caps(page)).toEqual(new Set(["Tab", "x"]));
});

test("a condition's value is shown only if it is plain state, and the page has had no secret", async ({
  page,
  blank,
  press,
}) => {
  await blank(`<input type=password><input id=title value=diary>${INSPECTOR}`, () => {
    const context = { mode: "view", token: "abc", email: "ann@example.com", title: "diary", code: 4711 };
    bindKeys(window, { F2: { run() {}, when: "mode && token && email && title && code && ready" } }, { context });
  });
  const last = stories(page).locator("li").first();
  await press("F2");
  await expect(last).toContainText('mode is "view", token is hidden, email is hidden, title is hidden, code is hidden');
  await page.locator("[type=password]").pressSequentially("view");
  await page.evaluate(() => $("input").remove());
  await press("F2");
  await expect(last).toContainText("is false: mode is hidden");
});
