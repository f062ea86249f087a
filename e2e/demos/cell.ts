import { bind } from "keyfold";
import { on, targetText } from "keyfold/events";
import keymap from "../../keymaps/cell.json?keymap";
import { render } from "../gallery/html.ts";

export const summary =
  "Each note is a contenteditable cell that reports its text as it changes. Enter saves and leaves it.";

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
    const save = () => {
      status.textContent = `Saved: ${cell.textContent}`;
      cell.blur();
    };
    bind(cell, keymap, { commands: { save } });
  }
}
