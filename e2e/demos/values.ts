import { on, targetValue } from "keyfold/events";
import * as v from "valibot";
import { render } from "../gallery/html.ts";

export const summary =
  "Each handler receives only what its schema accepts: a whole number up to 10, though the slider goes to 11, and one of two qualities.";

const volume = v.pipe(targetValue, v.transform(Number), v.integer(), v.maxValue(10));
const quality = v.pipe(targetValue, v.picklist(["low", "high"]));

export function mount(stage: HTMLElement): void {
  const { slider, select, received } = render(
    stage,
    `<div class="card">
      <label>Volume <input id="slider" type="range" max="11" value="8"></label>
      <label>Quality <select id="select">
        <option value="">Choose…</option><option value="low">Low</option><option value="high">High</option>
      </select></label>
      <output id="received"></output>
    </div>`,
  );
  const show = (value: number | string) => (received.textContent = `Received the ${typeof value} ${value}`);

  on(slider, "input", volume, show);
  on(select, "change", quality, show);
}
