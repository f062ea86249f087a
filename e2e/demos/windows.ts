import { bind, connectWindow, formatKey } from "keyfold";
import keymap from "../../keymaps/notes.json?keymap";
import { element, render } from "../gallery/html.ts";

export const summary = `One keymap, bound once, in three windows. j and k move, e edits in a frame, ${formatKey("$mod+s")} saves from anywhere, Escape leaves the editor, and p pops the list out.`;

const TITLES = ["Groceries", "Talk outline", "Trip to Lisbon"];

export function mount(stage: HTMLElement): void {
  const { dock, panel, list, popOut, frame, status } = render<{ frame: HTMLIFrameElement }>(
    stage,
    `<div class="pair">
      <div class="card" id="dock"><div id="panel" tabindex="-1"><h2>Notes</h2><ul class="notes" id="list"></ul></div></div>
      <div class="card"><h2>Editor</h2><iframe class="editor-frame" id="frame" title="Editor"></iframe></div>
    </div>
    <div class="row"><output class="grow" id="status"></output><button id="popOut">Pop the list out</button></div>`,
  );
  const texts = ["Oat milk, lemons, coffee", "Start with the demo", "Book the night train"];
  const saved = [...texts];
  const editor = frame.contentDocument as Document;
  let current = 0;
  let popup: Window | null = null;

  function show(index: number): void {
    current = (index + TITLES.length) % TITLES.length;
    list.replaceChildren(
      ...TITLES.map((title, at) => element("li", at === current ? { "aria-current": "true" } : {}, title)),
    );
    editor.body.innerText = texts[current];
    showStatus();
  }

  function showStatus(): void {
    status.textContent = texts[current] === saved[current] ? "" : "Not saved";
  }

  function dockPanel(): void {
    popup = null;
    dock.replaceChildren(panel);
    popOut.textContent = "Pop the list out";
  }

  function togglePopup(): void {
    if (popup) popup.close();
    else if ((popup = window.open("", "", "popup,width=320,height=240"))) {
      dress(popup.document, "Notes").append(panel);
      dock.append(element("p", { class: "muted" }, "The list is in a window of its own."));
      popOut.textContent = "Bring the list back";
      popup.addEventListener("pagehide", dockPanel);
      connectWindow(popup);
    }
  }

  Object.assign(dress(editor, "Editor"), { contentEditable: "true", ariaLabel: "Note" });
  connectWindow(frame);
  bind(window, keymap, {
    commands: {
      move: ({ by }) => show(current + by),
      edit: () => editor.body.focus(),
      leave: () => stage.closest("main")?.focus(),
      popOut: togglePopup,
      save() {
        saved[current] = texts[current];
        status.textContent = `Saved ${TITLES[current]}`;
      },
    },
  });
  editor.addEventListener("input", () => {
    texts[current] = editor.body.innerText;
    showStatus();
  });
  popOut.addEventListener("click", togglePopup);
  // The popup has no script of its own, and would stay behind with no keys.
  addEventListener("pagehide", () => popup?.close());
  show(0);
}

/** Gives an empty document this page's styles, and returns its body. */
function dress(page: Document, title: string): HTMLElement {
  const rules = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText));
  page.head.append(element("style", {}, rules.join("\n")));
  page.title = title;
  page.documentElement.lang = "en";
  page.body.className = "in-window";
  return page.body;
}
