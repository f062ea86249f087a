// The examples of docs/testing.md, under the runners that they are written for, on the packed package.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findChromium } from "../../e2e/setup/browsers.js";
import { jsonWith, KEYMAPS, namesWith } from "../setup/keymap-app.js";
import { pack, succeed } from "../setup/pack.js";
import { expectEachRunToHaveCurrentKeys, KEYMAP_IMPORTS } from "../setup/vitest-cache.js";

const { createApp } = pack();

const blocks = readFileSync("docs/testing.md", "utf8").matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms);
const all = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
// playwright.test.js runs the rest.
const { "shortcuts.spec.js": _spec, "playwright.config.js": _config, ...examples } = all;

const ON_README_PAGE = `import { expect, test } from "@playwright/test";
  import { createKeys } from "keyfold/playwright";

  for (const platform of ["win", "mac"]) test(platform, async ({ page }) => {
    const keys = await createKeys(page, { platform });
    await page.goto("/");
    await keys.press("$mod+k");
    await expect(page.getByRole("searchbox")).toBeFocused();
  });`;

const KIT = readFileSync("test/testing/in-simulated-dom.js", "utf8");

const IN_JSDOM = `import { fireEvent } from "@testing-library/dom";
  import { bindShortcuts } from "./shortcuts.js";
  import { userEvent } from "@testing-library/user-event";
  import { bindKeys } from "keyfold";
  import "keyfold/elements/define";

  test("a contenteditable keeps its typing", async () => {
    document.body.innerHTML = '<div contenteditable="true"></div>';
    const unbind = bindKeys(window, { j() {} });
    await userEvent.type(document.body.firstChild, "joke");
    expect(document.body.textContent).toBe("joke");
    unbind();
  });

  test("user-event sends a chord and a sequence, fireEvent another layout's keys, and a blur ends a sequence", async () => {
    const log = [];
    document.body.innerHTML = "";
    const unbind = bindShortcuts((command) => log.push(command));
    await userEvent.keyboard("{Control>}k{/Control}gig");
    fireEvent.blur(window);
    await userEvent.keyboard("i");
    fireEvent.keyDown(document.body, { key: "/", code: "Digit7", shiftKey: true });
    fireEvent.keyDown(document.body, { key: "л", code: "KeyK", ctrlKey: true });
    expect(log).toEqual(["palette", "inbox", "search", "palette"]);
    unbind();
  });

  test("the help opens, lists a key and closes", async () => {
    document.body.innerHTML = "<keyfold-help></keyfold-help>";
    const help = document.body.firstChild;
    bindKeys(window, { "?": { run: () => (help.open = true), description: "Show the keys" } });
    await userEvent.keyboard("?");
    expect(help.shadowRoot.querySelector("dialog[open]").textContent).toContain("Show the keys");
    help.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
    expect(help.open).toBe(false);
  });`;

const WITH_KEYMAPS = `import { userEvent } from "@testing-library/user-event";
  import { bind } from "keyfold";
  import mail from "keyfold/keymaps/mail.json?keymap";
  import json from "./keys.json?keymap";
  import ts from "./more.ts?keymap";

  test("?keymap imports are compiled", async () => {
    const log = [];
    for (const keymap of [json, ts]) bind(window, keymap, { commands: ({ command }) => void log.push(command) });
    await userEvent.keyboard("{Control>}e{/Control}t");
    expect([log, mail.compiled]).toEqual([["json", "ts"], true]);
  });`;

const WITH_POINTER = `import { bind } from "keyfold";
  import { createKeys } from "keyfold/testing";
  import drawing from "keyfold/keymaps/drawing.json?keymap";

  test("a ?keymap file that names a button brings the pointer with it", async () => {
    const log = [];
    bind(window, drawing, { commands: ({ command }) => void log.push(command) });
    await createKeys().press("MouseMiddle");
    expect(log).toEqual(["pan", "stopPanning"]);
  });`;

const AS_MAC = {
  "as-mac.js": 'Object.defineProperty(navigator, "platform", { value: "MacIntel" });',
  "mac.test.js": `import "./as-mac.js";
    import { userEvent } from "@testing-library/user-event";
    import { bindShortcuts } from "./shortcuts.js";

    test("a platform that is set before keyfold loads counts", async () => {
      const log = [];
      bindShortcuts((command) => log.push(command));
      await userEvent.keyboard("{Control>}k{/Control}{Meta>}k{/Meta}");
      expect([log, navigator.platform]).toEqual([["palette"], "MacIntel"]);
    });`,
};

const FILES = {
  ...examples,
  ...AS_MAC,
  ...KEYMAPS,
  "jsdom.test.js": IN_JSDOM,
  "keymaps.test.js": WITH_KEYMAPS,
  "kit.test.js": KIT,
  "pointer.test.js": WITH_POINTER,
};
const TESTING_LIBRARY = ["@testing-library/dom", "@testing-library/user-event", "react", "react-dom"];
const JEST = [...TESTING_LIBRARY, "jest", "jest-environment-jsdom", "jiti"];
const allPassedIn = (files) => ({
  numPassedTests: Object.values(files)
    .join()
    .match(/^\s*test\(/gm).length,
  success: true,
});
const ALL_PASSED = allPassedIn(FILES);

test("Vitest", () => {
  const app = createApp(FILES, [...TESTING_LIBRARY, "vitest", "jsdom", "jiti"]);
  const report = succeed(app, "node", "node_modules/vitest/vitest.mjs", "run", "--reporter=json");
  expect(JSON.parse(report)).toMatchObject(ALL_PASSED);
});

test("Vitest gives a keymap its constants and its mode", () => {
  const files = {
    "vitest.config.js": examples["vitest.config.js"].replace("plugins:", `define: { NAME: '"in-"' }, plugins:`),
    "keys.ts": 'export default [{ key: "a", command: NAME + import.meta.env.MODE }];',
    "a.test.js":
      'import keys from "./keys.ts?keymap"; test("a", () => expect(keys.bindings[0].command).toBe("in-test"));',
  };
  succeed(createApp(files, ["vitest", "jsdom", "jiti"]), "node", "node_modules/vitest/vitest.mjs", "run");
});

test.for(KEYMAP_IMPORTS)("with its cache on disk, each of Vitest's runs has the current keys of %s", (imported) =>
  expectEachRunToHaveCurrentKeys(createApp({}, ["vitest", "jiti"]), imported, {
    experimental: { fsModuleCache: true },
  }),
);

test("Jest, with Babel", () => {
  const plugins = ["@babel/plugin-transform-modules-commonjs"];
  const app = createApp({ ...FILES, "babel.config.json": JSON.stringify({ plugins }) }, [...JEST, ...plugins]);
  expect(JSON.parse(succeed(app, "node", "node_modules/jest/bin/jest.js", "--json"))).toMatchObject(ALL_PASSED);
});

test("Jest's next run has what has changed, and names the line of a bad keymap", () => {
  const plugins = ["@babel/plugin-transform-modules-commonjs"];
  const app = createApp({ ...FILES, "babel.config.json": JSON.stringify({ plugins }) }, [...JEST, ...plugins]);
  const jest = () => app.run("node", "node_modules/jest/bin/jest.js", "keymaps");
  expect(jest().status).toBe(0);
  app.write("names.ts", namesWith("y"));
  expect(jest()).toMatchObject({ status: 1, stderr: expect.stringMatching(/-\s+"ts"/) });
  app.write("keys.json", jsonWith("entr"));
  expect(jest()).toMatchObject({ status: 1, stderr: expect.stringMatching(/keys\.json:3:12.*did you mean "Enter"/) });
});

test("Jest, with ES modules", () => {
  // In this mode Jest drops the query of an import before it asks the resolver.
  const { "keymaps.test.js": _keymaps, "pointer.test.js": _pointer, ...files } = FILES;
  const app = createApp(files, JEST);
  const jest = ["--experimental-vm-modules", "node_modules/jest/bin/jest.js", "--transform={}"];
  expect(JSON.parse(succeed(app, "node", ...jest, "--json"))).toMatchObject(allPassedIn(files));
});

/** Serves the README's page, with the one file that it names and no other. */
const SERVER = `import { readFileSync } from "node:fs";
  import { createServer } from "node:http";
  const files = { "/": ["index.html", "text/html"], "/keyfold.min.js": ["node_modules/keyfold/dist/keyfold.min.js", "text/javascript"] };
  export default async function serve() {
    const server = createServer(({ url }, response) => {
      if (!files[url]) return response.writeHead(404).end();
      response.writeHead(200, { "Content-Type": files[url][1] }).end(readFileSync(files[url][0]));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    process.env.PLAYWRIGHT_TEST_BASE_URL = "http://127.0.0.1:" + server.address().port;
    return () => server.close();
  }`;

test("Playwright, on the README's page without a bundler", () => {
  const config = { globalSetup: "./serve.js", use: { launchOptions: findChromium() } };
  const files = {
    "index.html": /^```html\n(.*?)^```/ms.exec(readFileSync("README.md", "utf8"))[1],
    "search.spec.js": ON_README_PAGE,
    "serve.js": SERVER,
    "playwright.config.js": `export default ${JSON.stringify(config)};`,
  };
  const app = createApp(files, ["@playwright/test"]);
  const { stats } = JSON.parse(succeed(app, "node", "node_modules/@playwright/test/cli.js", "test", "--reporter=json"));
  expect(stats).toMatchObject({ expected: 2, unexpected: 0 });
});
