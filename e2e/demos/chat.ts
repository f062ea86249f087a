import { bind } from "keyfold";
import keymap from "../../keymaps/chat.json?keymap";
import { element, render } from "../gallery/html.ts";

export const summary =
  "Enter sends, and Shift+Enter adds a line. The Enter that confirms a Japanese or Chinese composition does neither.";

export function mount(stage: HTMLElement): void {
  const { log, box } = render<{ box: HTMLTextAreaElement }>(
    stage,
    `<div class="card">
      <div class="chat" id="log" role="log" aria-label="Sent messages"></div>
      <label>Message <textarea id="box" rows="3"></textarea></label>
    </div>`,
  );

  function send() {
    if (box.value.trim()) log.append(element("p", { class: "chip" }, box.value));
    box.value = "";
  }
  bind(box, keymap, { commands: { send } });
}
