import { decodeKeyboardEvent, on } from "keyfold/events";
import { render } from "../gallery/html.ts";

export const summary = "What decodeKeyboardEvent makes of each key: plain data, fit for a log or a worker.";

export function mount(stage: HTMLElement): void {
  const { field, decoded } = render(
    stage,
    `<div class="card"><label>Press keys here <input id="field" autocomplete="off"></label><pre id="decoded"></pre></div>`,
  );

  on(field, "keydown", decodeKeyboardEvent, (key) => (decoded.textContent = JSON.stringify(key, null, 2)));
}
