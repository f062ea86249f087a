import { watchBindings } from "../../commands/watch-bindings.ts";
import { listen, together } from "../../dom/listener.ts";
import { findAll, matches, windowOf } from "../../dom/tree.ts";
import { watchFocus } from "../../dom/watch-focus.ts";
import { focusedElement } from "../../dom/windows.ts";
import { formatKey } from "../../inspect/format.ts";
import { create } from "../shared/dom.ts";
import { StyledElement } from "../shared/styled.ts";
import { FOLDING_KEY, startFolding } from "./folding.ts";
import { nameOfTarget } from "./names.ts";
import { takePointer } from "./pointer.ts";
import { watchForSecrets } from "./secrets.ts";
import { bindingRows, conflictRows, createSection, storyRow } from "./sections.ts";
import { type Story, watchStories } from "./stories.ts";
import { INSPECTOR_STYLE } from "./style.ts";

const MAX_STORIES = 20;

/** A panel for development, which says what became of each key. It takes no key and no focus. */
export class KeyfoldInspector extends StyledElement {
  #keystrokes = createSection("keystrokes");
  #bindings = createSection("bindings");
  #conflicts = createSection("conflicts");
  #fold = create("button", { type: "button", part: "button", tabindex: "-1", "aria-keyshortcuts": FOLDING_KEY });
  // As a live region it is no part of the page that a modal hides, and so does not sway `inModal`.
  #panel = create(
    "section",
    { part: "inspector", popover: "manual", "aria-label": "Keyboard inspector", "aria-live": "off" },
    create(
      "div",
      { class: "bar" },
      create("h2", {}, "Keyboard inspector"),
      create("span", { class: "muted" }, formatKey(FOLDING_KEY)),
      this.#fold,
    ),
    ...[this.#keystrokes, this.#bindings, this.#conflicts].map(({ element }) => element),
  );
  /** The latest first. */
  #stories: Story[] = [];
  /** The dialogs and popovers that it is known to lie over. */
  #beneath = new WeakSet<Element>();
  #timer?: ReturnType<typeof setTimeout>;
  #stop?: () => void;

  constructor() {
    super(INSPECTOR_STYLE);
    this.shadowRoot?.append(this.#panel);
  }

  connectedCallback(): void {
    const refresh = (): void => this.#refreshSoon();
    this.#panel.showPopover?.();
    const folding = startFolding(this.#panel, this.#fold);
    this.#stop = together([
      watchForSecrets(this.ownerDocument),
      watchStories((story) => this.#tell(story)),
      watchBindings(refresh),
      watchFocus(refresh),
      listen(windowOf(this), "toggle", { handle: refresh, capture: true }),
      takePointer(this.#panel, folding.toggle),
      folding.stop,
    ]);
    this.#showStories();
    this.#refresh();
  }

  disconnectedCallback(): void {
    this.#stop?.();
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** A second story about a keystroke replaces the first, and a run of repeats is one. */
  #tell(story: Story): void {
    const [last] = this.#stories;
    const isMore = story.isRepeat && story.key === last?.key && story.headline === last.headline;
    const others = this.#stories.slice(+isMore).filter(({ id }) => id !== story.id);
    this.#stories = [story, ...others].sort((a, b) => b.id - a.id).slice(0, MAX_STORIES);
    this.#showStories();
    this.#refreshSoon();
  }

  #showStories(): void {
    this.#keystrokes.fill(
      "Last keystrokes",
      this.#stories.map(storyRow),
      "Press a key to see what runs, or why nothing does.",
    );
    this.#keystrokes.element.lastElementChild?.scrollTo?.(0, 0);
  }

  /** After the app has rendered, and once for a whole list of keymaps. */
  #refreshSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#refresh();
    }, 30);
  }

  #refresh(): void {
    const focus = focusedElement();
    const rows = bindingRows(focus);
    this.#bindings.fill(`Bindings at ${nameOfTarget(focus)}: ${rows.length}`, rows, "None.");
    this.#conflicts.fill("Conflicts", conflictRows(focus), "None.");
    this.#stayOnTop();
  }

  /** Whatever came to the top layer last is on top. */
  #stayOnTop(): void {
    const layers = findAll(this.ownerDocument, "dialog[open],[popover]").filter(
      (each) => each !== this.#panel && matches(each, ":modal,:popover-open"),
    );
    if (layers.some((layer) => !this.#beneath.has(layer))) {
      this.#panel.hidePopover();
      this.#panel.showPopover();
    }
    this.#beneath = new WeakSet(layers);
  }
}
