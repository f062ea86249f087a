// `npm run docs`, in a copy of the checkout.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect as expectPage } from "@playwright/test";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve, useBrowser } from "../setup/browser.js";
import { createProject, projectAt, ROOT } from "../setup/folders.js";
import { pack, succeed } from "../setup/pack.js";

// Vitest's own value would make this a build for development.
delete process.env.NODE_ENV;

const { source } = pack();
const open = useBrowser();
const parent = createProject({}, []);
const copy = projectAt(join(parent.path, "copy"));
afterAll(parent.remove);

beforeAll(() => {
  succeed(parent, "git", "clone", "--quiet", source.path, "copy");
  symlinkSync(join(ROOT, "node_modules"), join(copy.path, "node_modules"));
});

test("the site works under a sub-path, with its search and the gallery", { timeout: 300_000 }, async () => {
  succeed(copy, "npm", "run", "docs", "--", "--base", "/site/");
  const page = await open(`${await serve(copy.path)}site/`);
  await expectPage(async () => {
    await page.getByRole("button", { name: "Search" }).click({ timeout: 2000 });
    await page.getByRole("searchbox").fill("fires twice", { timeout: 2000 });
  }).toPass();
  await page.getByRole("link", { name: /Troubleshooting.*It fires twice/ }).click();
  await expectPage(page.locator("h1")).toContainText("Troubleshooting");

  await page.getByRole("link", { name: "Gallery" }).click();
  await expectPage(page.locator("#stage .card").first()).toBeVisible();
  await page.getByRole("link", { name: "read the manual" }).click();
  await expectPage(page.locator("main h2").first()).toContainText("Install");
});

test("a dead link fails the build", { timeout: 300_000 }, () => {
  copy.write("docs/upgrading.md", "# Upgrading\n\n[Gone](gone.md)\n");
  const { status, stdout, stderr } = copy.run("npx", "vitepress", "build", "docs");
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("dead link")]);
});
