import { bind, defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { onTestFinished } from "vitest";
import { addElement, memoryStorage, press } from "../setup/helpers.js";

export const DEFAULTS = [
  { key: "a", command: "archive" },
  { key: "b", command: "bold", when: "editing", preventDefault: false },
  { key: "j", command: "move", args: 1 },
  { key: "k", command: "move", args: -1 },
];

/** A user keymap, bound on an element of its own. */
export function open({ storage = memoryStorage(), defaults = DEFAULTS, context = { editing: true }, renamed } = {}) {
  const issues = [];
  const keymap = createUserKeymap(defineKeymap(defaults), {
    storage,
    renamed,
    storageKey: "keys",
    onIssue: ({ message }) => issues.push(message),
  });
  const element = addElement();
  let ran;
  onTestFinished(bind(element, keymap, { commands: ({ command, args = "" }) => (ran = command + args), context }));

  /** What each of these keys runs. */
  const runs = (keys) =>
    [...keys]
      .map((key) => {
        ran = "-";
        press(element, key);
        return ran;
      })
      .join(" ");
  return { keymap, storage, issues, element, runs, saved: () => JSON.parse(storage.getItem("keys")) };
}

export const storageWith = (value) =>
  memoryStorage({ keys: typeof value === "string" ? value : JSON.stringify(value) });
