import type { UserKeymap } from "../customize/user-keymap.ts";
import { fingerprint } from "../keymap/fingerprint.ts";
import { LabelledElement } from "./base.ts";
import { create, createButton } from "./dom.ts";
import { createGroupedList } from "./grouped-list.ts";
import type { Labels } from "./labels.ts";
import { refreshLayout } from "./layout.ts";
import { createSettingsRow } from "./settings-row.ts";
import { createTools, type Say } from "./settings-tools.ts";
import { SETTINGS_STYLE } from "./styles.ts";

/**
 * An editor for a person's shortcuts.
 *
 * @example
 * document.querySelector("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "shortcuts" });
 */
export class KeyfoldSettings extends LabelledElement {
  #keymap?: UserKeymap;
  #stop?: () => void;

  constructor() {
    super(SETTINGS_STYLE);
  }

  /** What `createUserKeymap` returned. */
  get keymap(): UserKeymap | undefined {
    return this.#keymap;
  }

  set keymap(keymap: UserKeymap | undefined) {
    if (keymap && !keymap.rebind)
      throw new TypeError("keyfold: <keyfold-settings> takes a keymap from createUserKeymap");
    if (keymap === this.#keymap) return;
    this.#keymap = keymap;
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
    const editor = this.#keymap && createEditor(this.#keymap, this.labels, () => this.render());
    this.shadowRoot?.replaceChildren(editor?.element ?? "");
    this.#stop = editor?.stop;
  }
}

/** The editor changes in place, so that focus stays. It calls `rebuild` when the app's commands change. */
function createEditor(
  keymap: UserKeymap,
  labels: Labels,
  rebuild: () => void,
): { element: HTMLElement; stop: () => void } {
  const status = create("p", { role: "status" });
  const notice = create("div", { part: "status" }, status);
  const say: Say = (text, undo) => {
    status.textContent = text;
    notice.querySelector("button")?.remove();
    const undoAndForget = (): void => {
      search.focus();
      undo?.();
      say("");
    };
    if (undo) notice.append(createButton(labels.undo, undoAndForget));
  };

  const rows = keymap.commands.map((command) => createSettingsRow(command, keymap, labels, say));
  const { search, count, groups } = createGroupedList(rows, labels);
  const problems = create("div", { part: "problems", role: "alert" });
  const toggle = create("input", { type: "checkbox", role: "switch", part: "switch" });
  toggle.addEventListener("change", () => (keymap.characterKeys = toggle.checked));

  const outline = (): string => fingerprint(keymap.commands.map(({ keys, changed, ...rest }) => rest));
  const builtFor = outline();
  function update(): void {
    for (const [index, command] of keymap.commands.entries()) rows[index]?.update(command);
    toggle.checked = keymap.characterKeys;
    problems.replaceChildren(...keymap.issues.map(({ message }) => create("p", {}, labels.problem(message))));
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
      ...createTools(keymap, labels, say),
    ),
    problems,
    notice,
    create("div", { class: "sheet" }, count, ...groups),
  );
  return {
    element,
    stop() {
      unsubscribe();
      for (const row of rows) row.cancel();
    },
  };
}
