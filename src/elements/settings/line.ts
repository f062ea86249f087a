import { type Recording, record } from "../../customize/record.ts";
import { windowOf } from "../../dom/tree.ts";
import { create, createButton } from "../shared/dom.ts";
import { keysAsCaps, keysAsText } from "../shared/keycaps.ts";
import type { Labels } from "../shared/labels.ts";
import { createIconButton } from "./icons.ts";

export interface KeyLine {
  element: HTMLElement;
  /** Shows a key, or that there is none. The first line's buttons go by the command's name alone. */
  show(key: string | undefined, isFirst: boolean): void;
  focus(): void;
  /** Resolves with what the person presses, or with nothing if they think better of it. */
  record(): Promise<Recording | undefined>;
  isRecording(): boolean;
  cancel(): void;
}

interface Actions {
  change(): void;
  unbind(): void;
}

/** One key of a command, with its buttons. Without `actions` it is locked, and has none. */
export function createKeyLine(name: string, labels: Labels, actions?: Actions): KeyLine {
  let recording: AbortController | undefined;
  let shown: Parameters<KeyLine["show"]> = [undefined, true];

  const caps = create("span", { part: "keys" });
  // The key itself is the button that changes it.
  const change = createButton("", () => (recording ? recording.abort() : actions?.change()), { part: "button change" });
  const unbind = createIconButton("unbind", labels.unbind, () => actions?.unbind());
  // The caps are the button's picture, and the picture gives it its name: an `aria-label` on the button itself would have
  // to contain their text. A screen reader meets the key just before the button.
  const picture = create("span", { role: "img" });
  const spoken = create("span", { class: "unseen", role: "img" });
  if (actions) change.appendChild(picture).append(caps);
  const element = create("div", { class: "line" }, ...(actions ? [spoken, change, unbind] : [caps]));
  // Keys must not go on being swallowed once the person has turned to something else.
  change.addEventListener("blur", () => recording?.abort());

  function show(key: string | undefined, isFirst: boolean): void {
    shown = [key, isFirst];
    caps.replaceChildren(recording ? labels.recording : key ? keysAsCaps([key], labels) : labels.noKey);
    const which = key ? keysAsText([key], labels) : "";
    const nameFor = (action: string): string => `${[action, isFirst ? "" : which].join(" ").trim()}: ${name}`;
    change.title = nameFor(recording ? labels.cancel : labels.change);
    picture.setAttribute("aria-label", change.title);
    unbind.setAttribute("aria-label", nameFor(labels.unbind));
    for (const button of [change, unbind]) button.setAttribute("aria-description", isFirst ? which : "");
    spoken.setAttribute("aria-label", which || labels.noKey);
    unbind.hidden = !key || !!recording;
    element.classList.toggle("recording", !!recording);
  }

  async function recordKey(): Promise<Recording | undefined> {
    const controller = (recording = new AbortController());
    // Safari does not focus a button when it is clicked.
    change.focus();
    show(...shown);
    const recorded = await record({
      signal: controller.signal,
      view: windowOf(element),
      onProgress(soFar) {
        if (/(^| )Escape$/.test(soFar)) controller.abort();
        else caps.replaceChildren(keysAsCaps([withoutConfirmation(soFar)], labels));
      },
      lets(event) {
        // A shortcut on Tab would trap the keyboard.
        const movesFocus = event.key === "Tab" && !(event.ctrlKey || event.altKey || event.metaKey);
        if (movesFocus) controller.abort();
        return movesFocus;
      },
    }).catch(() => undefined);
    recording = undefined;
    show(...shown);
    if (!recorded) return undefined;
    const key = withoutConfirmation(recorded.key);
    return { key, readings: recorded.readings.slice(0, key.split(" ").length) };
  }

  return {
    element,
    show,
    focus: () => change.focus(),
    record: recordKey,
    isRecording: () => !!recording,
    cancel: () => recording?.abort(),
  };
}

/** People press Enter to say that they are done. */
function withoutConfirmation(key: string): string {
  return key.replace(/( Enter)+$/, "");
}
