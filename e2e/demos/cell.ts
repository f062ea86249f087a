import { bind } from "keyfold";
import { on, targetText } from "keyfold/events";
import keymap from "../../keymaps/cell.json?keymap";
import { render } from "../gallery/html.ts";

export const summary =
  "Each note is a contenteditable cell that reports its text as it changes. Enter saves and leaves it, and Shift+Enter adds a line.";

export function mount(stage: HTMLElement): void {
  const { status } = render(
    stage,
    `<div class="card">
      <table>
        <tr><th>Plant</th><th>Note</th></tr>
        <tr><th scope="row">Basil</th><td contenteditable>Daily</td></tr>
        <tr><th scope="row">Cactus</th><td contenteditable>Monthly</td></tr>
      </table>
      <output id="status"></output>
    </div>`,
  );

  for (const cell of stage.querySelectorAll("td")) {
    on(cell, "input", targetText, (text) => (status.textContent = `Editing: ${text}`));
    // Leaving the cell in any way saves it. `innerText` has the line breaks, which `textContent` lacks.
    cell.addEventListener("blur", () => (status.textContent = `Saved: ${cell.innerText}`));
    cell.addEventListener("focus", () => (status.textContent = ""));
    bind(cell, keymap, { commands: { save: () => cell.blur() } });
  }
}
