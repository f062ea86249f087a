import { isCharacterKey } from "../../customize/character-keys.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { UserCommand } from "../../customize/view.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { create, createButton } from "../shared/dom.ts";
import { nameOf, type Row } from "../shared/grouped-list.ts";
import { keysInSentence, toNodes } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { createIconButton } from "./icons.ts";
import { createKeyLine, type KeyLine } from "./line.ts";
import type { Status } from "./status.ts";
import { review, reviewReset } from "./warnings.ts";

export interface SettingsRow extends Row {
  /** Shows the command as it is now. */
  update(command: UserCommand): void;
  /** Whether it is recording a key, or has asked a question. */
  isBusy(): boolean;
  /** Ends a recording, or withdraws a question. */
  cancel(): void;
  /** The same, and puts focus back on the key. */
  backOut(): void;
}

/** One command: a line for each of its keys, and the buttons that add another and reset them. One row asks at a time. */
export function createSettingsRow(
  initial: UserCommand,
  keymap: UserKeymap,
  labels: AllLabels,
  status: Status,
  cancelAll: () => void,
): SettingsRow {
  let command = initial;
  let isAdding = false;
  /** The line that focus goes back to. */
  let current = 0;
  const name = nameOf(command, labels);
  const isLocked = command.customizable === false;

  const lines: KeyLine[] = [];
  const keys = create("div", { class: "lines" });
  const add = createIconButton("add", labels.add, addKey, name);
  const reset = createIconButton("reset", labels.reset, resetKeys, name);
  const buttons = create("span", { class: "buttons" }, ...(isLocked ? [] : [add, reset]));
  const mark = create("span", {
    part: "changed",
    role: "img",
    "aria-label": labels.isChanged,
    title: labels.isChanged,
  });
  // A click on the question keeps focus in it, so that Escape still answers it.
  const warning = create("div", { part: "warning", role: "group", "aria-label": name, tabindex: "-1", hidden: "" });
  const element = create("li", { part: "row" }, mark, create("span", { part: "name" }, name), keys, buttons, warning);

  /** A key that the switch has turned off is not shown, and stays as it is. */
  function shownKeys(): string[] {
    return command.keys.filter((key) => keymap.characterKeys || !isCharacterKey({ presses: parseKey(key, PLATFORM) }));
  }

  function show(): void {
    const shown = shownKeys();
    const count = Math.max(shown.length + +isAdding, 1);
    for (const line of lines.splice(count)) line.element.remove();
    for (let index = lines.length; index < count; index++) {
      const line = createKeyLine(
        name,
        labels,
        isLocked ? undefined : { change: () => changeKey(index), unbind: () => unbindKey(index) },
      );
      lines.push(line);
      keys.append(line.element);
    }
    for (const [index, line] of lines.entries()) line.show(shown[index], index === 0);
    add.hidden = !shown.length;
    reset.hidden = mark.hidden = !command.changed;
  }

  function addKey(): void {
    isAdding = true;
    show();
    changeKey(lines.length - 1);
  }

  async function changeKey(index: number): Promise<void> {
    const old = shownKeys()[index];
    cancelAll();
    current = index;
    status.announce(labels.recording);
    const recorded = await lines[index]?.record();
    const hasFocus = lines[index]?.element.matches(":focus-within");
    isAdding = false;
    show();
    status.announce("");
    if (hasFocus) focusLine();
    if (!recorded) return;

    const { key, warnings, isRefused } = review(recorded, old, command, keymap, labels);
    // Another tab may have changed the keys meanwhile.
    const withKey = (): string[] =>
      old && command.keys.includes(old)
        ? command.keys.map((each) => (each === old ? key : each))
        : [...command.keys, key];
    ask(warnings, isRefused ? undefined : () => keymap.rebind(command, withKey()));
  }

  function unbindKey(index: number): void {
    const unwanted = shownKeys()[index];
    current = index;
    apply(() =>
      keymap.rebind(
        command,
        command.keys.filter((key) => key !== unwanted),
      ),
    );
  }

  function resetKeys(): void {
    cancelAll();
    current = 0;
    ask(reviewReset(command, keymap, labels), () => keymap.reset(command));
  }

  /** Makes the change at once if there is nothing to warn of. Without one, the person can only cancel. */
  function ask(warnings: readonly string[], change?: () => void): void {
    if (change && !warnings.length) {
      apply(change);
      return;
    }
    const harmless = createButton(labels.cancel, backOut, { "aria-describedby": "question" });
    warning.hidden = false;
    warning.replaceChildren(
      create("p", { id: "question", role: "alert", dir: "auto" }, ...toNodes(warnings.join(" "))),
      create("div", {}, harmless, change ? createButton(labels.confirm, () => apply(change)) : ""),
    );
    harmless.focus();
    warning.scrollIntoView?.({ block: "nearest" });
  }

  function apply(change: () => void): void {
    // The button that was pressed may go, and focus must be in the row both during the change and after it.
    lines[0]?.focus();
    status.step(change, () => labels.changed(name, keysInSentence(command.keys, labels) || labels.noKey));
    backOut();
  }

  function backOut(): void {
    focusLine();
    cancel();
  }

  function focusLine(): void {
    (lines[current] ?? lines.at(-1))?.focus();
  }

  function cancel(): void {
    for (const line of lines) line.cancel();
    warning.hidden = true;
    warning.replaceChildren();
  }

  return {
    element,
    name,
    group: command.group,
    get keys() {
      return command.keys;
    },
    update(latest) {
      command = latest;
      show();
    },
    isBusy: () => !warning.hidden || lines.some((line) => line.isRecording()),
    cancel,
    backOut,
  };
}
