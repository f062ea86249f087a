import { create, createButton } from "../shared/dom.ts";
import { keysAsCaps, keysAsSpoken, keysAsText } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { createIconButton } from "./icons.ts";
import { type Abilities, type Recorder, startRecorder } from "./recorder.ts";

interface Shown {
  key?: string;
  /** The first line's buttons go by the command's name alone. */
  isFirst: boolean;
  /** The switch for single characters has turned the key off. */
  isOff?: boolean;
}

export interface KeyLine {
  element: HTMLElement;
  show(shown: Shown): void;
  focus(): void;
  record(abilities: Abilities): Recorder["result"];
  /** Present while it records. */
  readonly recorder?: Recorder;
}

interface Actions {
  change(): void;
  unbind(): void;
}

/** One key of a command, with its buttons. Without `actions` it is locked, and has none. */
export function createKeyLine(name: string, labels: AllLabels, actions?: Actions): KeyLine {
  let recorder: Recorder | undefined;
  /** What has been pressed in this recording. */
  let pressed: string | undefined;
  let shown: Shown = { isFirst: true };

  const caps = create("span", { part: "keys" });
  // The key itself is the button that changes it.
  const change = createButton("", () => (recorder ? recorder.leave() : actions?.change()), { part: "button change" });
  const unbind = createIconButton("unbind", labels.unbind, () => actions?.unbind());
  // The caps are the button's picture, and the picture gives it its name: an `aria-label` on the button itself would have
  // to contain their text. A screen reader meets the key just before the button.
  const picture = create("span", { role: "img" });
  const spoken = create("span", { class: "unseen", role: "img" });
  const offMark = create("span", { part: "off" }, labels.off);
  if (actions) change.appendChild(picture).append(caps);
  const element = create("div", { class: "line" }, ...(actions ? [spoken, change, unbind] : [caps]));

  function draw(): void {
    const { key, isFirst, isOff } = shown;
    const drawn = recorder ? pressed : key;
    caps.replaceChildren(drawn ? keysAsCaps([drawn], labels) : recorder ? labels.recording : labels.noKey);
    const [which, aloud] = key ? [keysAsText([key], labels), keysAsSpoken([key], labels)] : ["", ""];
    const nameFor = (action: string): string => `${[action, isFirst ? "" : which].join(" ").trim()}: ${name}`;
    change.title = nameFor(pressed ? labels.finishRecording : recorder ? labels.cancel : labels.change);
    picture.setAttribute("aria-label", change.title);
    unbind.setAttribute("aria-label", nameFor(labels.unbind));
    const description = [isFirst || aloud !== which ? aloud : "", isOff ? labels.off : ""].join(" ").trim();
    for (const button of [change, unbind]) button.setAttribute("aria-description", description);
    spoken.setAttribute("aria-label", aloud || labels.noKey);
    unbind.hidden = !key || !!recorder;
    if (isOff && !recorder) (actions ? change : caps).after(offMark);
    else offMark.remove();
    element.classList.toggle("recording", !!recorder);
    element.classList.toggle("off", !!offMark.parentNode);
  }

  async function record(abilities: Abilities): Recorder["result"] {
    // Safari does not focus a button when it is clicked.
    change.focus();
    recorder = startRecorder(change, abilities, (key) => {
      pressed = key;
      draw();
    });
    draw();
    const recorded = await recorder.result;
    recorder = pressed = undefined;
    draw();
    return recorded;
  }

  return {
    element,
    show(latest) {
      shown = latest;
      draw();
    },
    focus: () => change.focus(),
    record,
    get recorder() {
      return recorder;
    },
  };
}
