// A full translation that was written for any release goes on compiling.
import { expect, test } from "vitest";
import { SETTINGS_LABELS } from "../../src/elements/settings/labels.ts";
import { SHARED_LABELS } from "../../src/elements/shared/labels.ts";
import { compiler } from "../setup/compiler.js";

const ENGLISH = { ...SHARED_LABELS, ...SETTINGS_LABELS };

const AT_35D7B3A =
  `title search close ungrouped or andThen inactive found change add unbind reset resetAll import export cancel confirm
  undo dismiss noKey characterKeys on off recording changed conflict reserved mayType edits takesBack blocksTyping locked
  switchedOff wasReset undone imported notImported problem text key`.split(/\s+/);
const AT_FB1E616 = [...AT_35D7B3A, "onlyChanged", "isChanged", "retry", "notLoaded", "loses", "replacesMany"];

function errorsWith(names, more = "") {
  const fields = names.map(
    (name) => `${name}: ${typeof ENGLISH[name] === "string" ? '""' : "(first) => first.toString()"}`,
  );
  const text = `import type { KeyfoldSettings, Labels } from "keyfold/elements";
    const full: Required<Labels> = { ${fields}, ${more} };
    interface Mine extends Labels {}
    interface Few { title: string }
    export const use = (settings: KeyfoldSettings, mine: Mine, few: Few): Labels => {
      for (const labels of [full, mine, few]) settings.labels = labels;
      return settings.labels;
    };`;
  return compiler({ "app.ts": text }).errorsIn("app.ts");
}

test.each([
  ["35d7b3a", AT_35D7B3A],
  ["fb1e616", AT_FB1E616],
  ["today", Object.keys(ENGLISH)],
])("Required<Labels> takes the texts of %s", (_, names) => {
  expect(errorsWith(names)).toEqual([]);
});

test.each(['titel: ""', "loses: 1"])("it refuses %s", (field) => {
  expect(errorsWith(AT_35D7B3A, field)).toHaveLength(1);
});

test("an app can index the labels, and add fields of its own", () => {
  const text = `import type { KeyfoldHelp, Labels } from "keyfold/elements";
    export const read = (help: KeyfoldHelp, name: keyof Labels) => help.labels[name];
    export interface Mine extends Partial<Labels> { retryCount?: number; done: boolean }`;
  expect(compiler({ "app.ts": text }).errorsIn("app.ts")).toEqual([]);
});
