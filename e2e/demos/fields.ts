import { bind } from "keyfold";
import { restrictInput } from "keyfold/events";
import cardKeys from "../../keymaps/card-number.json?keymap";
import hexKeys from "../../keymaps/hex.json?keymap";
import phoneKeys from "../../keymaps/phone-number.json?keymap";
import { render } from "../gallery/html.ts";

export const summary =
  "A keymap with a pattern and no command blocks keys, and nothing else. restrictInput also filters what is pasted, dropped or typed on a screen.";

const fieldset = (legend: string, prefix: string) => `<fieldset class="card"><legend>${legend}</legend>
  <label>Card number <input id="${prefix}Card" inputmode="numeric" autocomplete="off"></label>
  <label>Phone number <input id="${prefix}Phone" type="tel" autocomplete="off"></label>
  <label>Hex <input id="${prefix}Hex" autocomplete="off"></label>
</fieldset>`;

export function mount(stage: HTMLElement): void {
  const markup = fieldset("With a keymap", "keymap") + fieldset("With restrictInput", "restricted");
  const fields = render<Record<string, HTMLInputElement>>(stage, `<div class="pair">${markup}</div>`);

  bind(fields.keymapCard, cardKeys);
  bind(fields.keymapPhone, phoneKeys);
  bind(fields.keymapHex, hexKeys);

  restrictInput(fields.restrictedCard, /[0-9 ]/);
  restrictInput(fields.restrictedPhone, /[0-9 +()]/);
  restrictInput(fields.restrictedHex, /[0-9a-f]/i);
}
