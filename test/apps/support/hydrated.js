// One small app that each server-side framework renders: a label, a count of saves, the help and the settings.
import { expect as expectOfPage } from "@playwright/test";
import { expect } from "vitest";

const eventually = expectOfPage.configure({ timeout: 30_000 });

export const KEYS_JSON = JSON.stringify([
  { key: "F2", command: "save", description: "Save", when: "saves < 5" },
  { key: "?", command: "show", args: "help", description: "Show shortcuts" },
  { key: "F4", command: "show", args: "settings", description: "Change shortcuts" },
]);

export const KEYMAP_TS = `import { lazyUserKeymap } from "keyfold/customize/lazy";
  import defaults from "./keys.json?keymap";
  export const keymap = lazyUserKeymap(defaults, { storageKey: "shortcuts" });`;

export const SHORTCUTS_SVELTE = `<script lang="ts">
    import { pickCommands } from "keyfold";
    import "keyfold/elements/define";
    import { useKeymap, useShortcut } from "keyfold/svelte";
    import { keymap } from "./keymap";

    let saves = $state(0);
    let shown = $state<"help" | "settings">();
    useKeymap(pickCommands(keymap, ["save"]), () => ({ commands: { save: () => saves++ }, context: { saves } }));
    useKeymap(pickCommands(keymap, ["show"]), { commands: { show: (what) => (shown = what) }, context: { saves: () => saves } });
    const save = useShortcut("save", { keymap });
  </script>
  <kbd id="label">{save.current.label}</kbd><output>{saves}</output>
  <keyfold-help open={shown === "help"} onclose={() => (shown = undefined)}></keyfold-help>
  <div hidden={shown !== "settings"}><keyfold-settings {keymap}></keyfold-settings></div>`;

/** Opens a page, and collects all that it complains of. */
export async function openWatched(open, url) {
  const page = await open("about:blank");
  const complaints = [];
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => {
    const isComplaint =
      ["warning", "error"].includes(message.type()) && !message.location().url.endsWith("favicon.ico");
    if (isComplaint) complaints.push(message.text());
  });
  await page.goto(url);
  return { page, complaints };
}

/** Works the app as a person would. Returns its page, where Save is by then on F8. */
export async function expectToHydrate(open, url) {
  const html = (await (await fetch(url)).text()).replace(/<!--.*?-->/g, "");
  expect(html).toMatch(/<kbd id="label"><\/kbd><output>0<\/output>/);

  const { page, complaints } = await openWatched(open, url);
  const [label, saves] = [page.locator("#label"), page.locator("output").first()];
  await eventually(label).toHaveText("F2");
  await page.keyboard.press("F2");
  await eventually(saves).toHaveText("1");

  await page.keyboard.press("F4");
  await page.getByRole("button", { name: "Change: Save", exact: true }).press("Enter");
  await eventually(page.locator("keyfold-settings")).toContainText("Press keys");
  await page.keyboard.press("F8");
  await eventually(label).toHaveText("F8");

  await page.reload();
  await eventually(label).toHaveText("F8");
  for (const key of ["F2", "F8", "?"]) await page.keyboard.press(key);
  const help = page.locator("keyfold-help").getByRole("dialog");
  await eventually(help).toContainText(/Save\s*F8/);
  await page.keyboard.press("Escape");
  await eventually(help).toBeHidden();
  await eventually(saves).toHaveText("1");
  expect(complaints).toEqual([]);
  return page;
}

/** Works the manual's Stepper, whose keys may not be bound yet. */
export async function expectStepperToWork(page) {
  const button = page.locator("section > button");
  await eventually(async () => {
    await button.press("+");
    await expectOfPage(button).not.toHaveText("0", { timeout: 500 });
  }).toPass({ timeout: 30_000 });
  await button.press("Delete");
  await eventually(button).toHaveText("0");
  for (let count = 0; count < 11; count++) await button.press("+");
  await eventually(button).toHaveText("10");
}
