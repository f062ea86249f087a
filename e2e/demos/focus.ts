import { onFocusLeave } from "keyfold/events";
import { render } from "../gallery/html.ts";

export const summary = "The address reports once, when focus leaves it, and not as focus moves from field to field.";

export function mount(stage: HTMLElement): void {
  const { address, status } = render(
    stage,
    `<fieldset class="card" id="address"><legend>Address</legend>
      <label>Street <input></label>
      <label>City <input></label>
    </fieldset>
    <div class="row"><button>Somewhere else</button><output id="status">Times left: 0</output></div>`,
  );
  let count = 0;

  onFocusLeave(address, () => (status.textContent = `Times left: ${++count}`));
}
