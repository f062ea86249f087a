// The peer ranges of Svelte, Solid and Angular reach back beyond their adapters, or npm would refuse keyfold to the older
// apps that call `bind`. Such an app runs here on the first release of every major version that package.json claims.
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../setup/browser.js";
import { createProject, projectAt, ROOT } from "../setup/folders.js";
import { NPM_INSTALL, pack, succeed } from "../setup/pack.js";
import { PLAIN_APPS } from "./support/plain-apps.js";
import "./support/project.js";

const { peerDependencies } = JSON.parse(projectAt(ROOT).read("package.json"));
const { installApp, tarball } = pack();
const open = useBrowser();

/** `^1 || ^2.0.0-beta.0` gives 1.0.0 and 2.0.0-beta.0. Any other form could claim a version that nothing runs. */
function firstReleasesOf(range) {
  return range.split(" || ").map((part) => {
    const [, major, rest = ".0.0"] = part.match(/^\^(\d+)(\.\d+\.0-[\w.]+)?$/) ?? [];
    if (!major) throw new Error(`"${part}" is not one major version`);
    return major + rest;
  });
}

for (const [name, appFor] of Object.entries(PLAIN_APPS)) {
  describe.each(firstReleasesOf(peerDependencies[name]))(`${name} %s`, (version) => {
    const { packages, main, compile } = appFor(version, Number.parseInt(version, 10));
    const app = installApp({ "main.js": main }, packages);

    test("npm installs keyfold beside it, and a component has keys until it is destroyed", async () => {
      const require = createRequire(join(app.path, "package.json"));
      if (compile) app.write("Counter.js", compile(require));
      const { outputFiles } = await build({ entryPoints: [join(app.path, "main.js")], bundle: true, write: false });

      const page = await open("about:blank");
      await page.setContent("<app-root></app-root>");
      await page.addScriptTag({ content: outputFiles[0].text });
      await expect.poll(() => page.textContent("output")).toBe("0");
      await page.keyboard.press("F2");
      await expect.poll(() => page.textContent("output")).toBe("1");
      await page.evaluate(() => destroy());
      await page.keyboard.press("F2");
      expect(await page.evaluate(() => window.presses)).toBe(1);
    });
  });
}

describe("a prerelease that the range does not name", () => {
  const files = { "package.json": JSON.stringify({ dependencies: { "@angular/core": "22.2.0-rc.0" } }) };

  test("npm refuses keyfold, until the app has the manual's override", () => {
    const app = createProject(files, []);
    onTestFinished(app.remove);
    const install = [...NPM_INSTALL, tarball];
    expect(app.run(...install).stderr).toContain("ERESOLVE");
    const [override] = projectAt(ROOT)
      .read("docs/frameworks.md")
      .match(/"overrides": \{.*\}/);
    app.write("package.json", files["package.json"].replace("{", `{${override},`));
    succeed(app, ...install);
  });
});
