import { editingOf } from "../../customize/editing.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { fingerprint } from "../../keymap/fingerprint.ts";
import { LabelledElement } from "../shared/base.ts";
import { create } from "../shared/dom.ts";
import { createGroupedList } from "../shared/grouped-list.ts";
import type { AllLabels } from "../shared/labels.ts";
import { refreshLayout } from "../shared/layout.ts";
import { createProblems } from "./problems.ts";
import { createSettingsRow } from "./row.ts";
import { createStatus, type History } from "./status.ts";
import { SETTINGS_STYLE } from "./style.ts";
import { createTools } from "./tools.ts";

/**
 * An editor for a person's shortcuts.
 *
 * @example
 * document.querySelector("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "shortcuts" });
 */
export class KeyfoldSettings extends LabelledElement {
  #keymap?: UserKeymap;
  #history: History = [];
  #stop?: () => void;

  constructor() {
    super(SETTINGS_STYLE);
  }

  /** What `createUserKeymap` returned. */
  get keymap(): UserKeymap | undefined {
    return this.#keymap;
  }

  set keymap(keymap: UserKeymap | undefined) {
    if (keymap && !editingOf(keymap))
      throw new TypeError("keyfold: <keyfold-settings> takes a keymap from createUserKeymap");
    if (keymap === this.#keymap) return;
    this.#keymap = keymap;
    this.#history = [];
    if (this.isConnected) this.render();
  }

  /** Focuses the search field. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector("input")?.focus(options);
  }

  connectedCallback(): void {
    this.adoptProperties("labels", "keymap");
    this.render();
  }

  disconnectedCallback(): void {
    this.#stop?.();
  }

  protected render(): void {
    this.#stop?.();
    const editor = this.#keymap && createEditor(this.#keymap, this.#history, this.labels, () => this.render());
    this.shadowRoot?.replaceChildren(editor?.element ?? "");
    this.#stop = editor?.stop;
  }
}

/** The editor changes in place, so that focus stays. It calls `rebuild` when the app's commands change. */
function createEditor(
  keymap: UserKeymap,
  history: History,
  labels: AllLabels,
  rebuild: () => void,
): { element: HTMLElement; stop: () => void } {
  const status = createStatus(keymap, history, labels, () => search.focus());
  const rows = keymap.commands.map((command) => createSettingsRow(command, keymap, labels, status));
  const { search, count, groups } = createGroupedList(rows, labels);
  const problems = createProblems(keymap, labels, status, () => search.focus());
  const toggle = create("input", { type: "checkbox", role: "switch", part: "switch" });
  toggle.addEventListener("change", () =>
    status.step(
      () => (keymap.characterKeys = toggle.checked),
      () => labels.changed(labels.characterKeys, toggle.checked ? labels.on : labels.off),
    ),
  );

  const outline = (): string => fingerprint(keymap.commands.map(({ keys, changed, ...rest }) => rest));
  const builtFor = outline();
  function update(): void {
    for (const [index, command] of keymap.commands.entries()) rows[index]?.update(command);
    toggle.checked = keymap.characterKeys;
    problems.update();
  }
  const unsubscribe = keymap.subscribe(() => (outline() === builtFor ? update() : rebuild()));
  update();
  refreshLayout(update);

  const element = create(
    "div",
    { part: "panel", role: "group", "aria-labelledby": "title" },
    create("div", { class: "bar" }, create("h2", { id: "title", part: "title" }, labels.title), search),
    create(
      "div",
      { class: "bar tools" },
      create("label", {}, toggle, labels.characterKeys),
      ...createTools(keymap, labels, status),
    ),
    status.element,
    create("div", { class: "sheet" }, problems.element, count, ...groups),
  );
  return {
    element,
    stop() {
      unsubscribe();
      for (const row of rows) row.cancel();
    },
  };
}
