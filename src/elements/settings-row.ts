import { isCharacterKey } from "../customize/character-keys.ts";
import { type Recording, record } from "../customize/record.ts";
import type { UserKeymap } from "../customize/user-keymap.ts";
import type { UserCommand } from "../customize/view.ts";
import { windowOf } from "../dom/tree.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM } from "../keys/platform.ts";
import { create, createButton } from "./dom.ts";
import { nameOf, type Row } from "./grouped-list.ts";
import { review } from "./key-warnings.ts";
import { keysAsCaps, keysAsText } from "./keycaps.ts";
import type { Labels } from "./labels.ts";

export interface SettingsRow extends Row {
  /** Shows the command as it is now. */
  update(command: UserCommand): void;
  /** Ends a recording, or withdraws a warning. */
  cancel(): void;
}

/** One command: its keys, and the buttons that record, unbind and reset them. */
export function createSettingsRow(
  initial: UserCommand,
  keymap: UserKeymap,
  labels: Labels,
  say: (text: string) => void,
): SettingsRow {
  let command = initial;
  let recording: AbortController | undefined;
  const name = nameOf(command, labels);

  const keys = create("span", { part: "keys" });
  const change = createButton(labels.change, () => (recording ? cancel() : startRecording()));
  const unbind = createButton(labels.unbind, () => apply(() => keymap.rebind(command, [])));
  const reset = createButton(labels.reset, () => apply(() => keymap.reset(command)));
  const warning = create("div", { part: "warning", hidden: "" });
  const buttons = create(
    "span",
    { class: "buttons" },
    ...(command.customizable === false ? [] : [change, unbind, reset]),
  );
  const element = create("li", { part: "row" }, create("span", { part: "name" }, name), keys, buttons, warning);

  // Keys must not go on being swallowed once the person has turned to something else.
  change.addEventListener("blur", () => recording?.abort());
  warning.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    withdrawWarning();
  });

  function show(): void {
    const isOff = (key: string): boolean =>
      !keymap.characterKeys && isCharacterKey({ presses: parseKey(key, PLATFORM) });
    const usable = command.keys.filter((key) => !isOff(key));
    keys.replaceChildren(
      ...(recording ? [labels.recording] : usable.length ? keysAsCaps(usable, labels) : [labels.noKey]),
    );
    change.textContent = recording ? labels.cancel : labels.change;
    for (const button of [change, unbind, reset]) button.setAttribute("aria-label", `${button.textContent}: ${name}`);
    unbind.disabled = !command.keys.length;
    reset.disabled = !command.changed;
    element.classList.toggle("changed", command.changed);
    element.classList.toggle("recording", !!recording);
  }

  async function startRecording(): Promise<void> {
    cancel();
    const controller = (recording = new AbortController());
    // Safari does not focus a button when it is clicked.
    change.focus();
    show();
    say(labels.recording);
    const recorded = await record({
      signal: controller.signal,
      view: windowOf(element),
      onProgress(soFar) {
        if (soFar === "Escape") controller.abort();
        else keys.replaceChildren(...keysAsCaps([soFar], labels));
      },
      lets(event) {
        // A shortcut on Tab would trap the keyboard.
        const movesFocus = event.key === "Tab" && !(event.ctrlKey || event.altKey || event.metaKey);
        if (movesFocus) controller.abort();
        return movesFocus;
      },
    }).catch(() => undefined);
    recording = undefined;
    show();
    say("");
    if (recorded) propose(recorded);
  }

  function propose(recorded: Recording): void {
    const { key, warnings, isRefused } = review(recorded, command, keymap, labels);
    const rebind = (): void => apply(() => keymap.rebind(command, key));
    if (!warnings.length) {
      rebind();
      return;
    }
    const choices = [
      ...(isRefused ? [] : [createButton(labels.confirm, rebind)]),
      createButton(labels.cancel, withdrawWarning),
    ];
    warning.hidden = false;
    warning.replaceChildren(create("p", { role: "alert" }, warnings.join(" ")), ...choices);
    choices[0]?.focus();
  }

  function withdrawWarning(): void {
    change.focus();
    cancel();
  }

  function apply(edit: () => void): void {
    // The button that was pressed is about to be disabled or removed.
    withdrawWarning();
    try {
      edit();
      say(labels.changed(name, keysAsText(command.keys, labels) || labels.noKey));
    } catch (error) {
      say(labels.problem((error as Error).message));
    }
  }

  function cancel(): void {
    recording?.abort();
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
    update(current) {
      command = current;
      show();
    },
    cancel,
  };
}
