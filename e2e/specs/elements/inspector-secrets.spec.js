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
    await expect.poll(() => caps(page)).toEqual(new Set(["•"]));
  });
}

test("in any other field it shows a character only to explain its binding", async ({ page, blank }) => {
  await blank(`<input>${INSPECTOR}`, () => void bindKeys(window, { j() {} }));
  await page.locator("input").pressSequentially("enjoy");
  await expect.poll(() => caps(page)).toEqual(new Set(["•", "j"]));
  await expect(stories(page)).toContainText("keeps this key");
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
