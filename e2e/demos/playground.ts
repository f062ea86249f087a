import { bind, type KeymapIssue, parseKeymap } from "keyfold";
// The checker is the command line's. An app has no need of it, so the package does not export it.
import { checkKeymap } from "../../src/check/check.ts";
import { keyboardsFor, LAYOUT_NAMES } from "../../src/check/keyboard.ts";
import { readKeymapFile } from "../../src/keymap/file/read.ts";
import { PLATFORMS } from "../../src/keys/platform.ts";
import { element, render } from "../gallery/html.ts";

export const summary =
  "Edit the keymap, then press keys in the box beside it. Bindings that have a problem are left out, and the rest keep working.";

const START = `// Comments and trailing commas are fine.
[
  { "key": "$mod+s", "command": "save" },
  { "key": ["j", "down"], "command": "move", "args": { "by": 1 } },
  { "key": "g i", "command": "inbox" },
  { "key": "Escape", "command": "close", "when": "open" },
  { "key": "$mod+]", "command": "indent" },
  { "key": "entr", "command": "pick" },
]`;

const STORAGE_KEY = "keyfold-gallery-playground";

const HOW_TO_START = 'There are no bindings yet. Write a list, such as [{ "key": "j", "command": "next" }].';

export function mount(stage: HTMLElement): void {
  const { editor, layout, problems, open, pad, ran, reset } = render<{
    editor: HTMLTextAreaElement;
    layout: HTMLSelectElement;
    open: HTMLInputElement;
  }>(
    stage,
    `<div class="card">
      <div class="playground">
        <label>Keymap <textarea class="editor" id="editor" rows="11" spellcheck="false" aria-describedby="problems"></textarea></label>
        <div>
          <label class="row"><input id="open" type="checkbox"> <span>With <code>open</code></span></label>
          <div class="pad" id="pad" tabindex="0" role="application" aria-label="Try keys here">Focus here and press keys</div>
          <output id="ran"></output>
        </div>
      </div>
      <div class="row">
        <label class="row grow">Check on the layout <select id="layout"></select></label>
        <button id="reset">Start over</button>
      </div>
      <ul class="problems" id="problems" aria-label="Problems" aria-live="polite"></ul>
    </div>`,
  );
  layout.append(...["all", ...LAYOUT_NAMES].map((name) => element("option", {}, name)));
  const allKeyboards = keyboardsFor(LAYOUT_NAMES, PLATFORMS);
  let unbind: (() => void) | undefined;

  /** The problem under its line. Pressing it puts the caret there. */
  function showIssue({ message, line = 1, column = 1 }: KeymapIssue, kind: "bad" | "muted"): HTMLElement {
    const lines = editor.value.split("\n");
    const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
    const start = Math.max(0, column - 40);
    const text = lines[line - 1].slice(start, start + 60);
    // Tabs stay, so that the caret's line is as wide as the text above it.
    const indent = text.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
    const button = element(
      "button",
      { class: kind },
      `${line}:${column} ${message}`,
      element("pre", {}, `${text}\n${indent}^`),
    );
    button.addEventListener("click", () => {
      editor.focus();
      editor.setSelectionRange(offset, offset);
    });
    return element("li", {}, button);
  }

  function load() {
    const issues: KeymapIssue[] = [];
    const keymap = parseKeymap(editor.value, { onIssue: (issue) => issues.push(issue) });
    const keyboards = allKeyboards.filter((each) => ["all", each.layout].includes(layout.value));
    const file = readKeymapFile(editor.value);
    const found = checkKeymap(keymap, { platforms: PLATFORMS, keyboards });
    const warnings = [...file.warnings, ...found.map((warning) => ({ ...warning, ...file.positionOf(warning.path) }))];
    const isEmpty = /^[\s{}[\]]*$/.test(editor.value);
    problems.replaceChildren(
      ...(isEmpty ? [element("li", {}, HOW_TO_START)] : issues.slice(0, 20).map((issue) => showIssue(issue, "bad"))),
      ...warnings.slice(0, 20).map((warning) => showIssue(warning, "muted")),
    );
    localStorage.setItem(STORAGE_KEY, editor.value);
    editor.ariaInvalid = `${issues.length > 0}`;

    unbind?.();
    unbind = bind(pad, keymap, {
      commands: ({ command, args }) => (ran.textContent = `Ran ${command} ${JSON.stringify(args) ?? ""}`),
      context: () => ({ open: open.checked }),
    });
  }

  editor.value = localStorage.getItem(STORAGE_KEY) ?? START;
  reset.addEventListener("click", () => {
    editor.value = START;
    load();
  });
  editor.addEventListener("input", load);
  layout.addEventListener("change", load);
  load();
}
