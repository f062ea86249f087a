// The manual's Angular section, built by Angular's own builder and run in a browser.
import { join } from "node:path";
import { expect, test } from "vitest";
import { angularWorkspace } from "../setup/angular.js";
import { serve, useBrowser } from "../setup/browser.js";
import { blockOf } from "../setup/manual.js";
import { pack, succeed } from "../setup/pack.js";

process.env.NG_CLI_ANALYTICS = "false";

const MAIN = `import "zone.js";
  import { Component, inject, NgZone, provideZoneChangeDetection, provideZonelessChangeDetection } from "@angular/core";
  import { bootstrapApplication } from "@angular/platform-browser";
  import { bindKeys } from "keyfold";
  import { Counter } from "./counter";

  @Component({ selector: "app-root", imports: [Counter], template: "<app-counter /><output>{{ field }}</output>" })
  class App {
    field = "";
    constructor() {
      const zone = inject(NgZone);
      zone.runOutsideAngular(() => bindKeys(window, { w: () => zone.run(() => void (this.field = "wrapped")) }));
      bindKeys(window, { z: () => void (document.title = "in the zone: " + NgZone.isInAngularZone()) });
    }
  }
  const provide = location.hash === "#zone" ? provideZoneChangeDetection : provideZonelessChangeDetection;
  bootstrapApplication(App, { providers: [provide()] });`;

const ANGULAR = ["build", "cli", "common", "compiler", "compiler-cli", "core", "platform-browser"];

const open = useBrowser();
const app = pack().installApp(
  angularWorkspace({ main: MAIN, rootTag: "app-root", optimization: false }),
  // Later versions of Angular need a later Node.
  [...ANGULAR.map((name) => `@angular/${name}@20`), "rxjs@7", "zone.js@0.15", "typescript@5.9", "tslib@2", "jiti@2"],
);

test("the counter follows its signal with and without zones, and the first bind sets the zone", async () => {
  expect(succeed(app, "npx", "keyfold", "check", "src/keys.ts")).toContain("No problems");
  succeed(app, "npx", "ng", "build");
  const url = await serve(join(app.path, "out/browser"));

  let page;
  for (const hash of ["#zoneless", "#zone"]) {
    page = await open(url + hash);
    await page.waitForSelector("app-counter:has-text('0')");
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
    await expect.poll(() => page.textContent("app-counter"), { timeout: 20_000 }).toBe("2");
  }
  for (const key of ["z", "w"]) await page.keyboard.press(key);
  expect([await page.title(), await page.textContent("output")]).toEqual(["in the zone: false", "wrapped"]);
});

test("a misspelt command does not compile", () => {
  app.write("src/keys.ts", blockOf("frameworks.md", "keys.ts").replace('"increase"', '"incraese"'));
  expect(app.run("npx", "ng", "build")).toMatchObject({ status: 1, stderr: expect.stringMatching(/TS\d+.*incraese/s) });
});
