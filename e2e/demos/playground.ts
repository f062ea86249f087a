import { bind, type KeymapIssue, parseKeymap } from "keyfold";
// The checker is the command line's. An app has no need of it, so the package does not export it.
import { checkKeymap } from "../../src/check/check.ts";
import { keyboardsFor, LAYOUT_NAMES } from "../../src/check/keyboard.ts";
import { PLATFORMS } from "../../src/keys/platform.ts";
import { element, render } from "../gallery/html.ts";

export const summary =
  "Edit the keymap, then press keys in the box below it. Bindings that have a problem are left out, and the rest keep working.";

const START = `// Comments and trailing commas are fine.
[
  { "key": "$mod+s", "command": "save" },
  { "key": ["j", "down"], "command": "move", "args": { "by": 1 } },
  { "key": "g i", "command": "inbox" },
  { "key": "Escape", "command": "close", "when": "open" },
  { "key": "$mod+]", "command": "indent" },
  { "key": "entr", "command": "pick" },
]`;

export function mount(stage: HTMLElement): void {
  const { editor, layout, problems, open, pad, ran } = render<{
    editor: HTMLTextAreaElement;
    layout: HTMLSelectElement;
    open: HTMLInputElement;
  }>(
    stage,
    `<div class="card">
      <label>Keymap <textarea class="editor" id="editor" rows="11" spellcheck="false" aria-describedby="problems"></textarea></label>
      <label class="row">Check on the layout <select id="layout"></select></label>
      <ul class="problems" id="problems" aria-label="Problems" aria-live="polite"></ul>
    </div>
    <div class="card">
      <label class="row"><input id="open" type="checkbox"> <span>The context has <code>open</code></span></label>
      <div class="pad" id="pad" tabindex="0" role="application" aria-label="Try keys here">Focus here and press keys</div>
      <output id="ran"></output>
    </div>`,
  );
  layout.append(...["all", ...LAYOUT_NAMES].map((name) => element("option", {}, name)));
  const allKeyboards = keyboardsFor(LAYOUT_NAMES, PLATFORMS);
  let unbind: (() => void) | undefined;

  /** The problem under its line. Pressing it puts the caret there. */
  function showIssue({ message, line = 1, column = 1 }: KeymapIssue): HTMLElement {
    const lines = editor.value.split("\n");
    const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
    const start = Math.max(0, column - 40);
    const excerpt = element(
      "pre",
      {},
      `${lines[line - 1].slice(start, start + 60)}\n${" ".repeat(column - 1 - start)}^`,
    );
    const button = element("button", { class: "bad" }, `${line}:${column} ${message}`, excerpt);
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
    const warnings = checkKeymap(keymap, { platforms: PLATFORMS, keyboards }).map(({ message }) =>
      element("li", { class: "muted" }, message),
    );
    problems.replaceChildren(...issues.slice(0, 20).map(showIssue), ...warnings.slice(0, 20));
    editor.ariaInvalid = `${issues.length > 0}`;

    unbind?.();
    unbind = bind(pad, keymap, {
      commands: ({ command, args }) => (ran.textContent = `Ran ${command} ${JSON.stringify(args) ?? ""}`),
      context: () => ({ open: open.checked }),
    });
  }

  editor.value = START;
  editor.addEventListener("input", load);
  layout.addEventListener("change", load);
  load();
}
