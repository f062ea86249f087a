// The newest Angular, with its own builder. test/toolchain/angular.test.js builds the same example with Angular 20.
import { join } from "node:path";
import { expect, test } from "vitest";
import { angularWorkspace } from "../setup/angular.js";
import { serve, useBrowser } from "../setup/browser.js";
import { pack, succeed } from "../setup/pack.js";
import { expectSuiteToPass } from "./support/project.js";

const MAIN = `import { inject, Injectable, provideAppInitializer } from "@angular/core";
  import { bootstrapApplication } from "@angular/platform-browser";
  import { injectKeys } from "keyfold/angular";
  import { Counter } from "./counter";

  @Injectable({ providedIn: "root" })
  class Shortcuts {
    constructor() {
      injectKeys({ F2: () => (document.title = "from a service") });
    }
  }
  bootstrapApplication(Counter, { providers: [provideAppInitializer(() => void inject(Shortcuts))] })
    .then((app) => app.whenStable())
    .then(() => (document.title = "ready"));`;

const open = useBrowser();
const app = pack().installApp(angularWorkspace({ main: MAIN, rootTag: "app-counter" }), [
  ...["common", "compiler", "compiler-cli", "core", "platform-browser"].map((name) => `@angular/${name}@22.3.4`),
  ..."@angular/build@22.3.1 @angular/cli@22.3.1 rxjs@7.8.2 zone.js@0.16.0 typescript@6.0.3 tslib@2.8.1".split(" "),
]);

test("the manual's counter builds and follows its signal, and a service has keys too", async () => {
  succeed(app, "npx", "ng", "build");
  const page = await open(await serve(join(app.path, "out/browser")));
  await page.waitForFunction(() => document.title === "ready");
  for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowUp");
  await expect.poll(() => page.textContent("app-counter"), { timeout: 20_000 }).toBe("2");
  await page.keyboard.press("F2");
  expect(await page.title()).toBe("from a service");
});

test("ng build finds a missing handler, wrong args, and a context that lacks a name", () => {
  const mistakes = {
    "{ commands: { close() {} }, context: { count: signal(0) } }": "'move' is missing",
    "{ commands: { move: (by: string) => by, close() {} }, context: { count: signal(0) } }": "by: string",
    "() => ({ commands() {}, context: {} })": "'count' is missing",
  };
  const prelude = `import { signal } from "@angular/core";
    import type { Keymap } from "keyfold";
    import { injectKeymap } from "keyfold/angular";
    declare const keymap: Keymap<{ command: "move"; args: 1 } | { command: "close"; args: undefined }, "count">;`;
  for (const [index, given] of Object.keys(mistakes).entries())
    app.write(`src/wrong${index}.ts`, `${prelude}\nexport const bind = () => injectKeymap(keymap, ${given});`);
  const { status, stderr } = app.run("npx", "ng", "build");
  const errors = stderr.split("ERROR").slice(1);
  expect([status, errors]).toEqual([1, Object.values(mistakes).map((cause) => expect.stringContaining(cause))]);
});

test("it passes the adapters' suite", () => expectSuiteToPass(app, "angular"));
