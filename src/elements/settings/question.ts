import { isShown } from "../../page/visibility.ts";
import { create, createButton } from "../shared/dom.ts";
import { toNodes } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import { onceHidden } from "./hiding.ts";

export interface Question {
  element: HTMLElement;
  /** Without `confirm`, the person can only cancel. */
  ask(warnings: readonly string[], confirm: (() => void) | undefined, takesFocus: boolean): void;
  withdraw(): void;
}

/** The warning under a row. It is withdrawn when the settings go out of sight, as in a dialog that closes. */
export function createQuestion(name: string, labels: AllLabels, onCancel: () => void): Question {
  // A click on the question keeps focus in it, so that Escape still answers it.
  const element = create("div", { part: "warning", role: "group", "aria-label": name, tabindex: "-1", hidden: "" });
  let stopWatching: (() => void) | undefined;

  function ask(warnings: readonly string[], confirm: (() => void) | undefined, takesFocus: boolean): void {
    withdraw();
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    if (!host?.isConnected || !isShown(host)) return;
    const harmless = createButton(labels.cancel, onCancel, { "aria-describedby": "question" });
    element.hidden = false;
    element.append(
      create("p", { id: "question", role: "alert", dir: "auto" }, ...toNodes(warnings.join(" "), labels)),
      create("div", {}, harmless, confirm ? createButton(labels.confirm, confirm) : ""),
    );
    stopWatching = onceHidden(host, withdraw);
    if (!takesFocus) return;
    harmless.focus();
    element.scrollIntoView?.({ block: "nearest" });
  }

  function withdraw(): void {
    stopWatching?.();
    stopWatching = undefined;
    element.hidden = true;
    element.replaceChildren();
  }

  return { element, ask, withdraw };
}
