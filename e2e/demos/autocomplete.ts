import { bind, defineKeymap } from "keyfold";
import definition from "../../keymaps/autocomplete.json";
import { element, render } from "../gallery/html.ts";

export const summary =
  "A list in a form in a dialog. Up and Down leave the caret alone. Enter picks while the list is open and submits when it is not. Escape closes the list first and the dialog second.";

const CITIES = ["Amsterdam", "Athens", "Barcelona", "Basel", "Bergen", "Berlin", "Bern", "Lisbon", "Oslo", "Paris"];

export function mount(stage: HTMLElement): void {
  const { start, booked, dialog, form, city, list } = render<{
    dialog: HTMLDialogElement;
    form: HTMLFormElement;
    city: HTMLInputElement;
  }>(
    stage,
    `<div class="card"><div class="row"><button class="primary" id="start">Plan a trip</button><output id="booked"></output></div></div>
    <dialog class="trip" id="dialog" aria-label="Plan a trip">
      <form id="form" method="dialog">
        <label>Where to? <input id="city" role="combobox" aria-controls="list" aria-autocomplete="list" autocomplete="off" required pattern=".*\\S.*"></label>
        <ul id="list" role="listbox" aria-label="Cities"></ul>
        <button class="primary">Book</button>
      </form>
    </dialog>`,
  );
  let matches: string[] = [];
  let active = 0;

  function show(cities: string[], index = 0): void {
    [matches, active] = [cities, index];
    const option = (name: string, at: number) =>
      element("li", { id: `city-${at}`, role: "option", "aria-selected": `${at === active}` }, name);
    list.replaceChildren(...matches.map(option));
    list.hidden = !matches.length;
    city.ariaExpanded = `${!list.hidden}`;
    city.setAttribute("aria-activedescendant", list.hidden ? "" : `city-${active}`);
  }

  const commands = {
    open: () => show(CITIES.filter((name) => name.toLowerCase().startsWith(city.value.toLowerCase()))),
    close: () => show([]),
    move: ({ by }: { by: number }) => show(matches, (active + by + matches.length) % matches.length),
    pick() {
      city.value = matches[active] ?? city.value;
      show([]);
    },
  };
  bind(city, defineKeymap(definition), { commands, context: () => ({ open: !list.hidden }) });

  city.addEventListener("input", commands.open);
  city.addEventListener("blur", commands.close);
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    active = [...list.children].indexOf(event.target as Element);
    commands.pick();
  });
  form.addEventListener("submit", () => (booked.textContent = `Booked: ${city.value}`));
  start.addEventListener("click", () => {
    form.reset();
    commands.close();
    dialog.showModal();
  });
}
