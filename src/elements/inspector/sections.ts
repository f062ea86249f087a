// The three lists of the panel.

import { type Listed, listAt, listPointerElsewhere } from "../../inspect/list.ts";
import { writeConditions } from "../../when/write.ts";
import { create } from "../shared/dom.ts";
import { conflictsAround } from "./conflicts.ts";
import { nameOfBinding, nameOfTarget } from "./names.ts";
import type { Story } from "./stories.ts";

const MAX_ROWS = 200;

const OBSTACLES: Record<string, string> = {
  disabled: "not enabled",
  exclusive: "shut out by an exclusive keymap",
  unhandled: "no handler",
  within: "focus is elsewhere",
  control: "kept by the control",
};

export interface Section {
  element: HTMLElement;
  fill(title: string, rows: readonly HTMLElement[], whenEmpty: string): void;
}

export function createSection(part: string): Section {
  const heading = create("h3");
  const list = create("ul");
  const element = create("div", { part }, heading, list);
  return {
    element,
    fill(title, rows, whenEmpty) {
      heading.textContent = title;
      const note = rows.length > MAX_ROWS ? `And ${rows.length - MAX_ROWS} more.` : !rows.length && whenEmpty;
      list.replaceChildren(...rows.slice(0, MAX_ROWS), ...(note ? [create("li", { class: "muted" }, note)] : []));
    },
  };
}

export function storyRow({ key, ran, headline, details }: Story): HTMLElement {
  const lines = details.map((text) => create("p", { class: "muted" }, text));
  return create(
    "li",
    {},
    create("kbd", {}, key),
    create("div", {}, create("p", { class: ran ? "ran" : "" }, headline), ...lines),
  );
}

/** The active ones come first. */
export function bindingRows(focus: Element): HTMLElement[] {
  const isIdle = ({ status }: Listed): number => +(status !== "active");
  return [...listAt(focus), ...listPointerElsewhere(focus)]
    .sort((a, b) => isIdle(a) - isIdle(b))
    .map(({ match, status }) => {
      const { layer, binding, key, outcome = "" } = match;
      const why =
        outcome === "condition" ? `needs ${writeConditions([binding.scope, binding.when])}` : OBSTACLES[outcome];
      const state = why ?? (status === "shadowed" ? "another binding wins" : `on ${nameOfTarget(layer.router.target)}`);
      const text = create("p", {}, nameOfBinding(match), create("span", { class: "muted" }, ` · ${state}`));
      return create("li", { class: status }, create("kbd", {}, key.text), text);
    });
}

export function conflictRows(focus: Element): HTMLElement[] {
  return conflictsAround(focus).map((text) => create("li", {}, create("p", {}, text)));
}
