import { bindPageKeymap } from "../../setup/page-keymap.js";
import { expect, test } from "../../setup/test.js";

/** The widget, the keys to press, the last thing that it does, and the keys that are the page's. */
const CASES = [
  ["radix/Dialog", "Enter Delete j Escape j", false, ["j"]],
  ["radix/Menu", "Enter Delete j ArrowUp Enter Control+z", "Edit", ["$mod+z"]],
  ["radix/ModelessMenu", "Enter e Enter j", "Edit", ["j"]],
  ["radix/Select", "Space Delete e Enter Control+z", "Edit", ["$mod+z"]],
  ["radix/Popover", "Enter j Escape", false, ["j"]],
  ["radix/Slider", "ArrowRight ArrowRight j", 2, ["j"]],
  ["aria/Dialog", "Enter Delete j Escape j", false, ["j"]],
  ["aria/Menu", "Enter Delete e Enter Control+z", "Edit", ["$mod+z"]],
  ["aria/Select", "Space Delete e Enter Control+z", "Edit", ["$mod+z"]],
  ["aria/ComboBox", "e ArrowDown Enter", "Edit", []],
  ["mui/Menu", "Enter Delete e Enter Control+z", "Edit", ["$mod+z"]],
  ["mui/Select", "Space Delete e Enter Control+z", "Edit", ["$mod+z"]],
  ["mui/SelectInDialog", "Enter Tab Delete Enter Delete j Enter Delete Escape j", false, ["j"]],
  ["editors/mountTiptap", "j Space e ArrowLeft Delete", "j ", []],
  ["editors/mountCodeMirror", "j Space e ArrowLeft Delete", "j ", []],
];

/** Runs in the page. */
function stateOfPage() {
  const { role, id, textContent } = document.activeElement;
  const layers = document.querySelectorAll("[role=dialog],[role=menu],[role=listbox]").length;
  return { focus: id === "start" ? id : `${role} ${textContent}`, layers, done };
}

/** Libraries move focus in timers and frames, so this waits until several in a row change nothing. */
async function settled(page) {
  let [state, quietFrames] = [undefined, 0];
  while (quietFrames < 3) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const next = JSON.stringify(await page.evaluate(stateOfPage));
    quietFrames = next === state ? quietFrames + 1 : 0;
    state = next;
  }
  return JSON.parse(state);
}

for (const [name, keys, last, pagesKeys] of CASES) {
  test(`${name} does under a page's keymap what it does without`, async ({ page, widget, press, seen }) => {
    async function play(script) {
      await widget(name, script);
      const states = [];
      for (const key of keys.split(" ")) {
        await press(key.replace("Control", "ControlOrMeta"));
        states.push(await settled(page));
      }
      return states;
    }
    const alone = await play();
    expect(alone.at(-1).done.at(-1)).toBe(last);
    expect(await play(bindPageKeymap)).toEqual(alone);
    expect(await seen()).toEqual(pagesKeys);
  });
}

test("evenIfPrevented hears the Escape that Tiptap prevents", async ({ widget, press, seen }) => {
  await widget("editors/mountTiptap", () => {
    bindKeys(window, { Escape: { run: note("heard"), evenIfPrevented: true } });
    bindKeys(window, { Escape: note("deaf") });
  });
  await press("Escape");
  expect(await seen()).toEqual(["heard"]);
});

for (const [capture, text, ran] of [
  [false, "a\n\nb", []],
  [true, "ab", ["send"]],
]) {
  test(`Enter on Tiptap's element, with capture: ${capture}`, async ({ page, widget, press, seen }) => {
    await widget("editors/mountTiptap");
    await page.evaluate((option) => void bindKeys(editor.view.dom, { Enter: note("send") }, option), { capture });
    await press("a", "Enter", "b");
    await expect.poll(() => page.evaluate(() => editor.getText())).toBe(text);
    expect(await seen()).toEqual(ran);
  });
}

test("in a Radix dialog, Escape closes the autocomplete and then the dialog", async ({ page, widget, press }) => {
  await widget("radix/AutocompleteInDialog");
  await press("Enter");
  await expect(page.locator("#city")).toBeFocused();
  await press("ArrowDown");
  await expect(page.locator("#city")).toHaveAttribute("aria-expanded", "true");
  await press("Escape");
  await expect(page.locator("#city")).toHaveAttribute("aria-expanded", "false");
  await press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("<Keys> takes its turn in React's order", async ({ page, widget, press, seen }) => {
  await widget(
    "radix/Panel",
    () => void bindKeys(window, { F2: note("page"), ArrowRight: note("page"), i: note("i") }),
  );
  await press("ArrowRight");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "1");
  expect(await seen()).toEqual(["parent"]);

  await page.focus("#child");
  await press("F2", "ArrowRight", "g", "i");
  expect(await seen()).toEqual(["child", "own", "panel", "parent", "page", "panel", "g i"]);

  await page.focus("#portal");
  await press("ArrowRight");
  expect(await seen()).toEqual(["parent", "page"]);
});

for (const framework of ["Svelte", "Solid"]) {
  test(`under ${framework}, within keeps a child's handler`, async ({ page, widget, press, seen }) => {
    await widget(`delegating/mount${framework}`);
    await press("ArrowRight");
    expect([await page.evaluate(() => done), await seen()]).toEqual([["child"], []]);
    await page.focus("#plain");
    await press("ArrowRight");
    expect(await seen()).toEqual(["panel"]);
  });
}
