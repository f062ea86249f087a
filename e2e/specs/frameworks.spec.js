// One suite, which every adapter passes. e2e/frameworks has its tests, and an app for each framework.
import { bundle, FRAMEWORKS, fromProject } from "../frameworks/bundle.js";
import { dialogs } from "../frameworks/dialogs.js";
import { hooks } from "../frameworks/hooks.js";
import { labels } from "../frameworks/labels.js";
import { widgets } from "../frameworks/widgets.js";
import { expect, test } from "../setup/test.js";

/** Counts the listeners on the window, the document and #panel, and the `keydown` listeners that were ever added to stay. */
function countListeners() {
  const live = [];
  window.listeners = { added: 0, count: () => live.length };
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const isCapture = (options) => !!(options?.capture ?? options === true);
  const indexOf = (target, type, listener, options) =>
    live.findIndex((each) =>
      [target, type, listener, isCapture(options)].every((value, index) => value === each[index]),
    );

  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const target = this ?? window;
    if (type === "keydown" && !isCapture(options)) listeners.added++;
    if (([window, document].includes(target) || target.id === "panel") && indexOf(target, type, listener, options) < 0)
      live.push([target, type, listener, isCapture(options)]);
    addEventListener.call(target, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    const index = indexOf(this ?? window, type, listener, options);
    if (index >= 0) live.splice(index, 1);
    removeEventListener.call(this ?? window, type, listener, options);
  };
}

for (const framework of FRAMEWORKS) {
  test.describe(`in ${framework}`, () => {
    // One worker compiles the app, and runs all of its tests.
    test.describe.configure({ mode: "default" });
    let script;
    test.beforeAll(async () => {
      script = await bundle(framework);
    });

    test.beforeEach(async ({ page }, { tags }) => {
      await page.goto("about:blank");
      await page.setContent("<!doctype html><app-root></app-root>");
      await page.evaluate(() => {
        window.complaints = [];
        console.warn = console.error = (...words) => complaints.push(words.join(" "));
      });
      await page.evaluate(countListeners);
      if (tags.includes("@zone")) await page.addScriptTag({ path: fromProject.resolve("zone.js") });
      await page.addScriptTag({ content: script });
    });

    test.afterEach(async ({ page }) => {
      expect(await page.evaluate(() => complaints)).toEqual([]);
    });

    hooks(framework);
    dialogs(framework);
    widgets(framework);
    labels();
    if (framework === "angular") for (const tag of ["@zone", "@zoneless"]) changeDetection(tag);
  });
}

function changeDetection(tag) {
  test(`a handler updates the view, and a key that runs nothing starts no change detection: ${tag.slice(1)}`, {
    tag,
  }, async ({ page, press }) => {
    await page.evaluate(() => show(counter("count"), labels("label", "j")));
    await press("j", "j", "p");
    await expect(page.locator("app-counter")).toHaveText("21");
    const checks = () =>
      page.evaluate(
        () =>
          new Promise((resolve) =>
            (window.__zone_symbol__setTimeout ?? setTimeout)(() => resolve(document.body.dataset.checks), 200),
          ),
      );
    const before = await checks();
    await press("x", "j");
    expect(await checks()).toBe(before);
    await press("p");
    expect(await checks()).not.toBe(before);
  });
}
