import { createKeys } from "keyfold/playwright";
import { expect, test } from "../../setup/test.js";

test.use({ expectedError: /on purpose|blocked a JavaScript eval/ });

test("a handler that throws reaches the page, keeps its policy and leaves the engine working", async ({
  page,
  blank,
  press,
  seen,
}) => {
  await blank("<input>", () => {
    addEventListener("error", note("error"));
    bindKeys($("input"), { a: () => bindKeys("on purpose"), b: note("b") });
    $("input").focus();
  });
  await press("a", "b");
  expect(await seen()).toEqual(["error", "b"]);
  await expect(page.locator("input")).toHaveValue("");
});

test("PASS leaves the key to the browser", async ({ page, blank, press, seen }) => {
  await blank("<input>", () => {
    bindKeys($("input"), { a: () => window.seen.push("a") && PASS });
    $("input").focus();
  });
  await press("a");
  expect(await seen()).toEqual(["a"]);
  await expect(page.locator("input")).toHaveValue("a");
});

test("outer keymaps run after a keymap's preventDefault, and not after other code's", async ({
  blank,
  press,
  seen,
}) => {
  await blank("<p tabindex=0>Inner</p>", () => {
    $("p").addEventListener("keydown", (event) => event.key === "b" && event.preventDefault());
    bindKeys($("p"), { a: { run: note("inner"), stopPropagation: false }, c: note("inner") });
    bindKeys(window, { a: note("outer"), b: note("outer") });
    bindKeys(document, { c: note("capture") }, { capture: true });
    $("p").focus();
  });
  await press("a", "b", "c");
  expect(await seen()).toEqual(["inner", "outer", "capture"]);
});

test.describe("release runs exactly once", () => {
  const endings = {
    "on key up": (page) => page.keyboard.up("a"),
    "on Meta up, on a Mac": (page) => page.keyboard.press("Meta"),
    "on unbind": (page) => page.evaluate(() => window.unbind()),
    "when the window loses focus": (page) => page.evaluate(() => $("iframe").contentWindow.focus()),
  };
  for (const [name, end] of Object.entries(endings)) {
    test(name, async ({ page, blank, seen }) => {
      if (name.includes("Mac")) await createKeys(page, { platform: "mac" });
      await blank("<p tabindex=0>Here</p><iframe></iframe>", () => {
        window.unbind = bindKeys(window, { a: { run: note("down"), release: note("up"), repeat: false } });
      });
      await page.click("p");
      await page.keyboard.down("a");
      await page.keyboard.down("a");
      expect(await seen()).toEqual(["down"]);
      await end(page);
      await expect.poll(seen).toEqual(["up"]);
      await page.keyboard.up("a");
      expect(await seen()).toEqual([]);
    });
  }
});

test("there is one sequence, and a change of focus cancels it", async ({ page, blank, press, seen }) => {
  await blank("<p tabindex=0>One</p><div tabindex=0>Two</div>", () => {
    bind(window, defineKeymap({ timeout: 60_000, bindings: [{ key: "g i", command: "go" }] }), {
      commands: { go: note("g i") },
    });
    bindKeys(document.body, { i: note("i") });
  });
  await page.click("p");
  await press("g", "g", "Shift", "i", "i", "g");
  await page.click("div");
  await press("i");
  expect(await seen()).toEqual(["g i", "i", "i"]);
});

test("a key that is also a prefix runs when the wait ends", async ({ page, blank, press, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => void bindKeys(window, { g: note("g"), "g i": note("g i") }));
  await page.click("p");
  await press("g");
  await expect.poll(seen).toEqual(["g"]);
});

test("files, conditions and patterns work where eval is forbidden", async ({ page, blank, press, seen }) => {
  await blank("<p tabindex=0>Here</p>", () => {
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => window.seen.push(blockedURI));
    // A string timer shows that the policy is in force.
    setTimeout("window.seen.push('evaluated')");
  });
  await expect.poll(seen).toEqual(["eval"]);
  await page.evaluate(() => {
    const text = '[{ "key": "([a-c])", "command": "run", "when": "name =~ /^k/ && 2 in list" }] // fine';
    setTimeout(() =>
      bind(window, parseKeymap(text), { commands: { run: note("ran") }, context: { name: "k", 2: 2, list: [2] } }),
    );
  });
  await page.click("p");
  await press("b");
  expect(await seen()).toEqual(["ran"]);
});
