// How the time of setting keys up grows with their number.

import { parse } from "jsonc-parser";
import { bind, defineKeymap, findConflicts, parseKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { libraries } from "./libraries.js";
import { assert, timeInTurns } from "./timing.js";
import { CHORDS } from "./workloads.js";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const sequence = (index) => `Control+${CHORDS[index % 1000].key.replace(" ", "Space")} ${Math.floor(index / 1000)}`;

export async function bindingAgainstTanStack() {
  const element = document.createElement("div");
  const setUps = ["keyfold", "TanStack"].map((name) => () => libraries[name](element, CHORDS, () => {}));
  const [keyfold, tanStack] = await timeInTurns(setUps);
  return keyfold / tanStack;
}

function binding(scale) {
  const definition = times(1000 * scale, (index) => ({
    key: sequence(index),
    command: "run",
    when: `a${index} && !b`,
  }));
  return () => bind(document.createElement("div"), defineKeymap(definition), { commands() {} });
}

/** Copies of a keymap, each behind its own context name. */
function copiesOf(entries, count) {
  const guarded = (copy) =>
    entries.map(({ when, ...entry }) => ({ ...entry, when: `copy${copy}${when ? ` && (${when})` : ""}` }));
  return times(count, guarded).flat();
}

function conflicts(entries) {
  const keymap = parseKeymap(JSON.stringify(entries));
  return () => assert(findConflicts(keymap).length, "findConflicts found nothing");
}

/** Loads a store in which every tenth binding has been given another key. */
function userKeymap(entries) {
  const defaults = parseKeymap(JSON.stringify(entries));
  const bindings = entries
    .filter((_, index) => index % 10 === 0)
    .flatMap(({ command, args }, index) => [
      { command: `-${command}`, args },
      { command, args, key: `Alt+F13 ${[...`${index}`].join(" ")} Enter` },
    ]);
  const saved = JSON.stringify({ version: 1, bindings });
  const options = { storageKey: "keys", storage: { getItem: () => saved, setItem() {} }, onIssue() {} };
  return () => {
    const { commands } = createUserKeymap(defaults, options);
    assert(
      commands.some(({ changed }) => changed),
      "createUserKeymap loaded no change",
    );
  };
}

/** For each workload, the milliseconds at its size and at ten times that. */
export async function measureGrowth(vsCodeText) {
  const workloads = {
    "`defineKeymap` and `bind`, 1,000 bindings": binding,
    "`createUserKeymap`, 1,000 commands and 100 changes": (scale) =>
      userKeymap(times(1000 * scale, (index) => ({ key: sequence(index), command: `run${index}` }))),
    "`createUserKeymap`, one command with 1,000 `args` and 100 changes": (scale) =>
      userKeymap(times(1000 * scale, (index) => ({ key: sequence(index), command: "run", args: index }))),
  };
  if (vsCodeText) {
    const entries = parse(vsCodeText);
    const renamed = (entry, index) => ({ ...entry, command: `${entry.command}.${Math.floor(index / entries.length)}` });
    workloads["`createUserKeymap`, VS Code's keymap and 110 changes"] = (scale) =>
      userKeymap(copiesOf(entries, scale).map(renamed));
    workloads["`findConflicts`, VS Code's keymap"] = (scale) => conflicts(copiesOf(entries, scale));
  }
  const results = [];
  for (const [name, create] of Object.entries(workloads)) {
    results.push([name, ...(await timeInTurns([create(1), create(10)], 7))]);
  }
  return results;
}
