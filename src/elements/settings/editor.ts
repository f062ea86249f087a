import type { UserKeymap } from "../../customize/user-keymap.ts";
import { fingerprint } from "../../keymap/fingerprint.ts";
import { create, createButton } from "../shared/dom.ts";
import { createGroupedList, type Row } from "../shared/grouped-list.ts";
import type { AllLabels } from "../shared/labels.ts";
import { refreshLayout } from "../shared/layout.ts";
import { createProblems } from "./problems.ts";
import { createSettingsRow } from "./row.ts";
import { createStatus, type History } from "./status.ts";
import { createTools } from "./tools.ts";

export interface Editor {
  element: HTMLElement;
  /** Ends a recording or withdraws a question. Returns whether there was one. */
  backOut(): boolean;
  stop(): void;
}

/** The editor changes in place, so that focus stays. It calls `rebuild` when the app's commands change. */
export function createEditor(keymap: UserKeymap, history: History, labels: AllLabels, rebuild: () => void): Editor {
  const status = createStatus(keymap, history, labels, { onStep: leaveAll, onLastUndo: () => search.focus() });
  const rows = keymap.commands.map((command) => createSettingsRow(command, keymap, labels, status, leaveAll));
  const { search, count, groups, narrow } = createGroupedList(rows, labels);
  // After a click on text, Tab goes on from there, and not from the top.
  for (const part of [...groups, ...rows.map((row) => row.element)]) part.tabIndex = -1;
  const problems = createProblems(keymap, labels, status, () => search.focus());
  const toggle = create("input", { type: "checkbox", role: "switch", part: "switch" });
  toggle.addEventListener("change", () =>
    status.step(
      () => (keymap.characterKeys = toggle.checked),
      () => labels.changed(labels.characterKeys, toggle.checked ? labels.on : labels.off),
    ),
  );

  let showsOnlyChanged = false;
  const filter = createButton(labels.onlyChanged, () => {
    showsOnlyChanged = !showsOnlyChanged;
    applyFilter();
    if (!showsOnlyChanged) narrow();
    if (filter.hidden) search.focus();
  });

  function applyFilter(): void {
    const { commands } = keymap;
    const changed = new Set<Row>(rows.filter((_, index) => commands[index]?.changed));
    filter.hidden = !changed.size && !showsOnlyChanged;
    filter.setAttribute("aria-pressed", `${showsOnlyChanged}`);
    // A row that has just been reset must not vanish with the focus in it.
    if (showsOnlyChanged) narrow((row) => changed.has(row) || row.element.matches(":focus-within"));
  }

  function leaveAll(): void {
    for (const row of rows) row.leave();
  }

  function update(): void {
    for (const [index, command] of keymap.commands.entries()) rows[index]?.update(command);
    toggle.checked = keymap.characterKeys;
    problems.update();
    applyFilter();
  }

  const outline = (): string => fingerprint(keymap.commands.map(({ keys, changed, ...rest }) => rest));
  const builtFor = outline();
  const unsubscribe = keymap.subscribe(() => (outline() === builtFor ? update() : rebuild()));
  update();
  refreshLayout(update);

  // The list scrolls, so with no button in it the keyboard must be able to reach it.
  const tabindex =
    keymap.commands.length && keymap.commands.every(({ customizable }) => customizable === false) ? "0" : undefined;
  const element = create(
    "div",
    { part: "panel", role: "group", "aria-labelledby": "title" },
    create(
      "div",
      { class: "bar" },
      create("h2", { id: "title", part: "title" }, labels.title),
      create("div", { class: "finding" }, search, filter),
    ),
    create(
      "div",
      { class: "bar tools" },
      create("label", {}, toggle, labels.characterKeys),
      create("div", {}, ...createTools(keymap, labels, status)),
    ),
    status.element,
    create("div", { class: "sheet", tabindex }, problems.element, count, ...groups),
  );
  return {
    element,
    backOut() {
      const busy = rows.find((row) => row.isBusy());
      busy?.backOut();
      return !!busy;
    },
    stop() {
      unsubscribe();
      leaveAll();
    },
  };
}
