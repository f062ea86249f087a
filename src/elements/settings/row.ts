import { isCharacterKey } from "../../customize/character-keys.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { UserCommand } from "../../customize/view.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import type { Binding } from "../../keymap/keymap.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { create } from "../shared/dom.ts";
import { nameOf, type Row } from "../shared/grouped-list.ts";
import { keysInSentence } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { knownLayout } from "../shared/layout.ts";
import { createIconButton } from "./icons.ts";
import { createKeyLine, type KeyLine } from "./line.ts";
import { createQuestion } from "./question.ts";
import type { Abilities, Recorded } from "./recorder.ts";
import { bindingsOf } from "./rivals.ts";
import type { Status } from "./status.ts";
import { review, reviewReset } from "./warnings.ts";

export interface SettingsRow extends Row {
  /** Shows the command as it is now. It draws nothing unless that has changed. */
  update(command: UserCommand): void;
  /** Whether it is recording a key, or has asked a question. */
  isBusy(): boolean;
  /** Ends a recording and keeps its key, or withdraws a question. */
  leave(): void;
  /** Discards either, and puts focus back on the key. */
  backOut(): void;
}

/** One command: a line for each of its keys, and the buttons that add another and reset them. One row asks at a time. */
export function createSettingsRow(
  initial: UserCommand,
  keymap: UserKeymap,
  labels: AllLabels,
  status: Status,
  leaveAll: () => void,
): SettingsRow {
  let command = initial;
  let isAdding = false;
  /** The line that focus goes back to. */
  let current = 0;
  let drawnFor: unknown[] = [];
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
  const question = createQuestion(name, labels, backOut);
  const element = create(
    "li",
    { part: "row" },
    mark,
    create("span", { part: "name" }, name),
    keys,
    buttons,
    question.element,
  );

  function draw(): void {
    const state = [JSON.stringify(command.keys), command.changed, keymap.characterKeys, isAdding, knownLayout()];
    if (state.every((each, index) => each === drawnFor[index])) return;
    drawnFor = state;

    const count = Math.max(command.keys.length + +isAdding, 1);
    for (const line of lines.splice(count)) line.element.remove();
    for (let index = lines.length; index < count; index++) {
      const actions = isLocked ? undefined : { change: () => changeKey(index), unbind: () => unbindKey(index) };
      lines.push(createKeyLine(name, labels, actions));
      keys.append((lines[index] as KeyLine).element);
    }
    for (const [index, line] of lines.entries()) {
      const key = command.keys[index];
      const isOff = !!key && !keymap.characterKeys && isCharacterKey({ presses: parseKey(key, PLATFORM) });
      line.show({ key, isFirst: index === 0, isOff });
    }
    add.hidden = !command.keys.length;
    reset.hidden = mark.hidden = !command.changed;
  }

  function addKey(): void {
    isAdding = true;
    draw();
    changeKey(lines.length - 1);
  }

  async function changeKey(index: number): Promise<void> {
    const old = command.keys[index];
    leaveAll();
    current = index;
    status.announce(labels.recording);
    const recorded = await lines[index]?.record(abilitiesOf(bindingsOf(command, keymap)));
    isAdding = false;
    status.announce("");
    if (recorded) await take(recorded, old);
    else drawKeepingFocus(() => {});
  }

  /** The line that has focus may go. */
  function drawKeepingFocus(change: () => void): void {
    const line = lines.find((each) => each.element.matches(":focus-within"));
    change();
    draw();
    if (line && !lines.includes(line)) focusLine();
  }

  async function take(recorded: Recorded, old: string | undefined): Promise<void> {
    const { key, warnings, isRefused } = review(recorded, old, command, keymap, labels);
    function change(): void {
      // Another tab may have changed the keys meanwhile.
      const isThere = old && command.keys.includes(old);
      keymap.rebind(
        command,
        isThere ? command.keys.map((each) => (each === old ? key : each)) : [...command.keys, key],
      );
    }
    drawKeepingFocus(() => warnings.length || status.step(change, describe, recorded.left));
    if (!warnings.length) return;
    // What appears in the middle of a click would move its target.
    if (recorded.left) await recorded.left;
    question.ask(warnings, isRefused ? undefined : () => apply(change), !recorded.left);
  }

  function unbindKey(index: number): void {
    const others = command.keys.filter((_, each) => each !== index);
    current = index;
    apply(() => keymap.rebind(command, others));
  }

  function resetKeys(): void {
    leaveAll();
    current = 0;
    const warnings = reviewReset(command, keymap, labels);
    const confirm = (): void => apply(() => keymap.reset(command));
    if (warnings.length) question.ask(warnings, confirm, true);
    else confirm();
  }

  function apply(change: () => void): void {
    // The button that was pressed may go, and focus must be in the row both during the change and after it.
    lines[0]?.focus();
    status.step(change, describe);
    backOut();
  }

  function describe(): string {
    const latest = keymap.commands.find((each) => actionId(each) === actionId(command)) ?? command;
    return labels.changed(name, keysInSentence(latest.keys, labels) || labels.noKey);
  }

  function backOut(): void {
    for (const line of lines) line.recorder?.discard();
    focusLine();
    question.withdraw();
  }

  function focusLine(): void {
    (lines[current] ?? lines.at(-1))?.focus();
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
      draw();
    },
    isBusy: () => !question.element.hidden || lines.some((line) => line.recorder),
    leave() {
      for (const line of lines) line.recorder?.leave();
      if (!question.element.hidden) question.withdraw();
    },
    backOut,
  };
}

/** A command that is held can have a lone modifier. One for `Wheel` reads how far it turned, and so needs all of it. */
function abilitiesOf(bindings: readonly Binding[]): Abilities {
  const keys = bindings.flatMap(({ keys, keysTaken = [] }) => [...keys, ...keysTaken]);
  return {
    takesModifier: bindings.some(({ release }) => release),
    takesWholeWheel: keys.some(({ presses }) => presses[0]?.key === "Wheel"),
  };
}
