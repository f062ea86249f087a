// The examples of docs/testing.md, under the runners that they are written for, on the packed package.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findChromium } from "../../e2e/setup/browsers.js";
import { pack, succeed } from "../setup/pack.js";

const { createApp } = pack();

const blocks = readFileSync("docs/testing.md", "utf8").matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms);
const { "search.spec.js": spec, ...examples } = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));

const IN_JSDOM = `import { userEvent } from "@testing-library/user-event";
  import { bindKeys } from "keyfold";
  import "keyfold/elements/define";

  test("a contenteditable keeps its typing", async () => {
    document.body.innerHTML = '<div contenteditable="true"></div>';
    const unbind = bindKeys(window, { j() {} });
    await userEvent.type(document.body.firstChild, "joke");
    expect(document.body.textContent).toBe("joke");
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

const FILES = { ...examples, "jsdom.test.js": IN_JSDOM };
const TESTING_LIBRARY = ["@testing-library/dom", "@testing-library/user-event"];
const JEST = [...TESTING_LIBRARY, "jest", "jest-environment-jsdom"];
const ALL_PASSED = {
  numPassedTests: Object.values(FILES)
    .join()
    .match(/^\s*test\(/gm).length,
  success: true,
};

test("Vitest", () => {
  const app = createApp(FILES, [...TESTING_LIBRARY, "vitest", "jsdom"]);
  const report = succeed(app, "node", "node_modules/vitest/vitest.mjs", "run", "--reporter=json");
  expect(JSON.parse(report)).toMatchObject(ALL_PASSED);
});

test("Jest, with Babel", () => {
  const plugins = ["@babel/plugin-transform-modules-commonjs"];
  const app = createApp({ ...FILES, "babel.config.json": JSON.stringify({ plugins }) }, [...JEST, ...plugins]);
  expect(JSON.parse(succeed(app, "node", "node_modules/jest/bin/jest.js", "--json"))).toMatchObject(ALL_PASSED);
});

test("Jest, with ES modules", () => {
  const app = createApp(FILES, JEST);
  const jest = ["--experimental-vm-modules", "node_modules/jest/bin/jest.js", "--transform={}"];
  expect(JSON.parse(succeed(app, "node", ...jest, "--json"))).toMatchObject(ALL_PASSED);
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
    "search.spec.js": spec,
    "serve.js": SERVER,
    "playwright.config.js": `export default ${JSON.stringify(config)};`,
  };
  const app = createApp(files, ["@playwright/test"]);
  const { stats } = JSON.parse(succeed(app, "node", "node_modules/@playwright/test/cli.js", "test", "--reporter=json"));
  expect(stats).toMatchObject({ expected: 2, unexpected: 0 });
});
