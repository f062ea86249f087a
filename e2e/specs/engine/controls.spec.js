import { expect, test } from "../../setup/test.js";

const KEYS = [
  "j",
  "Shift+J",
  "Space",
  "Enter",
  "Backspace",
  "ArrowLeft",
  "Home",
  "Control+a",
  "Control+z",
  "Escape",
  "F2",
  "Control+Enter",
  "Control+s",
];
const TEXT = ["j", "Shift+J", "Space", "Enter", "Backspace", "ArrowLeft", "Home", "Control+a", "Control+z"];

const KEPT_BY = {
  "<input id=it>": TEXT,
  "<input id=it type=number>": TEXT,
  "<textarea id=it></textarea>": TEXT,
  "<p id=it contenteditable>Text</p>": TEXT,
  "<p id=it role=searchbox tabindex=0>Text</p>": TEXT,
  "<select id=it size=2><option>One<option>Two</select>": ["j", "Shift+J", "Space", "Enter", "ArrowLeft", "Home"],
  "<button id=it>Press</button>": ["Space", "Enter"],
  "<details><summary id=it>More</summary></details>": ["Space", "Enter"],
  "<input id=it type=checkbox>": ["Space"],
  "<a id=it href=#it>Link</a>": ["Enter"],
  "<input id=it type=radio>": ["Space", "ArrowLeft"],
  "<input id=it type=range>": ["ArrowLeft", "Home"],
  "<p id=it tabindex=0>Plain</p>": [],
};

for (const [markup, kept] of Object.entries(KEPT_BY)) {
  test(`${markup} keeps its own keys and no others`, async ({ blank, press, seen }) => {
    const script = (keys) => {
      bindKeys(window, Object.fromEntries(keys.map((key) => [key.replace("Control", "$mod"), note(key)])));
      $("#it").focus();
    };
    await blank(markup, script, KEYS);
    await press(...KEYS.map((key) => key.replace("Control", "ControlOrMeta")));
    expect(await seen()).toEqual(KEYS.filter((key) => !kept.includes(key)));
  });
}

test("Space on a button presses only the button", async ({ blank, press, seen }) => {
  await blank("<button>Press</button>", () => {
    bindKeys(window, { Space: note("shortcut") });
    $("button").addEventListener("click", note("click"));
    $("button").focus();
  });
  await press("Space");
  expect(await seen()).toEqual(["click"]);
});

test("inControls takes a key, and so does a keymap on the control itself", async ({ page, blank, press, seen }) => {
  await blank("<input>", () => {
    bindKeys(window, { a: { run: note("a"), inControls: true }, b: note("b") });
    bindKeys($("input"), { c: note("c") });
    $("input").focus();
  });
  await press("a", "b", "c");
  expect(await seen()).toEqual(["a", "c"]);
  await expect(page.locator("input")).toHaveValue("b");
});

test("typing in nested shadow roots triggers nothing", async ({ page, blank, press, seen }) => {
  await blank("<div></div>", () => {
    const outer = $("div").attachShadow({ mode: "open" });
    const inner = outer.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
    for (const target of [window, outer, inner]) bindKeys(target, { j: note("j") });
    bindKeys(outer, { F2: { run: note("F2"), when: "inputFocus && target.value == j" } });
    inner.appendChild(document.createElement("input")).focus();
  });
  await press("j", "F2");
  expect(await seen()).toEqual(["F2"]);
  await expect(page.locator("input")).toHaveValue("j");
});

test("a frame's window takes shortcuts, and typing in it triggers none", async ({ page, blank, press, seen }) => {
  await blank("<iframe></iframe>");
  await page.evaluate(() => {
    const frame = $("iframe").contentWindow;
    frame.document.body.innerHTML = "<input><button>Out</button>";
    bindKeys(frame, { j: { run: note("j"), release: note("up") } });
    frame.focus();
    frame.document.querySelector("input").focus();
  });
  await press("j", "Tab", "j");
  expect(await seen()).toEqual(["j", "up"]);
  expect(await page.evaluate(() => $("iframe").contentDocument.querySelector("input").value)).toBe("j");
});

test("inModal holds in a modal dialog and under aria-modal", async ({ page, blank, press, seen }) => {
  const markup = "<dialog><button>A</button></dialog><div aria-modal=true hidden><button id=b>B</button></div>";
  await blank(markup, () => void bindKeys(window, { F2: { run: note("modal"), when: "inModal" } }));
  for (const [step, expected] of [
    [() => $("dialog").show(), []],
    [() => $("dialog").close() ?? ($("div").toggleAttribute("hidden") || $("#b").focus()), ["modal"]],
    [() => $("div").remove() ?? $("dialog").showModal(), ["modal"]],
  ]) {
    await page.evaluate(step);
    await press("F2");
    expect(await seen()).toEqual(expected);
  }
});
