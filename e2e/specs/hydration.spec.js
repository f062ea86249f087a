import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { expect, test } from "../setup/test.js";

const SERVER = `import { renderToString } from "react-dom/server";
  console.log(renderToString(<App />));`;
const CLIENT = `import { version } from "react";
  import { hydrateRoot } from "react-dom/client";
  window.version = version;
  hydrateRoot(document.querySelector("#root"), <App />);`;

async function bundle(code, platform, packages) {
  const { outputFiles } = await build({
    stdin: { contents: `import { App } from "./app.jsx";\n${code}`, loader: "jsx", resolveDir: "e2e/hydration" },
    alias: packages,
    platform,
    // The source imports jsonc-parser from npm, whose `main` cannot be bundled.
    mainFields: ["module", "main"],
    jsx: "automatic",
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

for (const [major, packages] of [
  [18, { react: "react-18", "react-dom": "react-dom-18" }],
  [19, {}],
]) {
  test(`React ${major} renders on a server, and hydrates on a Mac with a saved rebinding`, async ({ page, press }) => {
    const server = spawnSync(process.execPath, { input: await bundle(SERVER, "node", packages), encoding: "utf8" });
    expect(server.stderr).not.toMatch(/react|keyfold|error/i);
    expect(server.stdout).toContain('title="" aria-keyshortcuts=""');

    const warnings = [];
    page.on("console", (message) => /error|warn/.test(message.type()) && warnings.push(message.text()));
    const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root">${server.stdout.trim()}</div>`;
    await page.route("**/rendered", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto("/rendered");
    await page.evaluate(() => {
      Object.defineProperty(navigator, "platform", { value: "MacIntel" });
      localStorage.keys = '[{ "command": "-save" }, { "key": "$mod+e", "command": "save" }]';
    });
    await page.addScriptTag({ content: await bundle(CLIENT, "browser", packages) });
    expect(await page.evaluate(() => Number.parseInt(window.version, 10))).toBe(major);

    const save = page.locator("#save");
    await expect(save).toHaveText("Save ⌘E");
    await expect(save).toHaveAttribute("title", "⌘F");
    await expect(save).toHaveAttribute("aria-keyshortcuts", "Meta+E");
    await expect(page.locator("output")).toHaveText("2");

    await save.focus();
    for (const key of ["?", "F2"]) {
      await press(key);
      await expect(page.getByRole("dialog", { name: "Keys" })).toBeVisible();
      await press("Escape");
      await expect(page.getByRole("dialog")).toBeHidden();
    }

    // The parent renders again, with new labels, and the settings keep their focus.
    await page.locator(".wide").getByRole("button", { name: "Reset: Save!" }).click();
    await expect(save).toHaveText("Save ⌘S");
    await expect(page.getByRole("button", { name: "Change: Save!" })).toBeFocused();
    expect(warnings).toEqual([]);
  });
}
