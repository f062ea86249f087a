// The checker's keyboards, against what was recorded from real ones.
import { defineKeymap } from "keyfold";
import { expect, test } from "vitest";
import { keyCodesOf } from "../../src/check/key-codes.ts";
import { keyboardsFor } from "../../src/check/keyboard.ts";
import { CODES, DEAD, LAYOUT_TABLES } from "../../src/check/layout-tables.ts";
import { layoutWarnings } from "../../src/check/layouts.ts";
import { groupBy } from "../../src/keymap/group-by.ts";
import { ALT, CONTROL, META, SHIFT } from "../../src/keys/modifiers.ts";
import { parseKey } from "../../src/keys/parse.ts";
import { rankOf } from "../../src/keys/press.ts";
import { readKey } from "../../src/keys/read.ts";
import { recorded } from "../fixtures/keystrokes/cases.js";

const casesOf = (layout) =>
  recorded.filter(({ layouts, event }) => layouts.includes(layout) && CODES.includes(event.code));
const tables = LAYOUT_TABLES.filter(({ platform, layout }) => platform === "linux" && casesOf(layout).length);
const chordOf = ({ code, ctrlKey = false, altKey = false, shiftKey = false, metaKey = false }) =>
  `${code} ${ctrlKey * CONTROL + altKey * ALT + shiftKey * SHIFT + metaKey * META} false`;
const bound = (...keys) => defineKeymap(keys.map((key) => ({ key, command: `run ${key}` })));

test.each(tables)(
  "on $layout the checker presses each recorded chord as Chromium did, and reads it as the engine does",
  (table) => {
    const [keyboard] = keyboardsFor([table.layout], ["linux"]);
    const keyCodes = keyCodesOf(table);
    const keys = [..."`-=[]\\;',./"].flatMap((key) => [key, `Control+${key}`, `Control+Shift+${key}`]);
    const isAsTabled = ({ code, key, shiftKey, modifierAltGraph }) =>
      !modifierAltGraph && table.levels[+!!shiftKey][CODES.indexOf(code)] === key.replace("Dead", DEAD);
    const cases = casesOf(table.layout).filter(
      ({ engines, event }) => engines.includes("chromium") && isAsTabled(event),
    );

    function faultsIn({ event, fires, beats, never }) {
      const differs = (press) =>
        (keyboard.chordsFor(press).get(chordOf(event)) ?? Infinity) !== rankOf(press, readKey(event));
      const misread = [...keys, fires ?? [], beats, never].flat(2).filter((key) => differs(parseKey(key, "linux")[0]));
      return keyCodes[CODES.indexOf(event.code)] === event.keyCode ? misread : [`${event.code}: ${event.keyCode}`];
    }
    // A case names all the layouts and engines that gave it, but not which went together. So one of a chord's must agree.
    const byChord = [...groupBy(cases, ({ event }) => chordOf(event)).values()].map((alike) => alike.map(faultsIn));
    const wrong = byChord.filter((faults) => faults.every(({ length }) => length)).flat(2);
    expect([cases.length > 50, [...new Set(wrong)]]).toEqual([true, []]);
  },
);

test.each(tables)("on $layout no key that was recorded to run is called unpressable", ({ layout }) => {
  const fired = new Set(casesOf(layout).flatMap(({ fires }) => fires ?? []));
  const warnings = layoutWarnings(bound(...fired), keyboardsFor([layout], ["linux"]));
  expect(warnings.filter(({ code }) => code === "unpressable")).toEqual([]);
});

test.each([
  ["us-dvorak", ["$mod+Shift+]", "$mod++"], []],
  ["us-dvorak", ["$mod+Shift+=", "$mod++"], ["one-chord"]],
  ["de", ["$mod+Shift+]"], ["unpressable"]],
])("on %s, %j gives %j", (layout, keys, codes) => {
  const warnings = layoutWarnings(bound(...keys), keyboardsFor([layout], ["linux", "mac"]));
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
