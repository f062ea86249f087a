import { bind, defineKeymap } from "keyfold";
import saveDefinition from "../../keymaps/todo-save.json";
import undoDefinition from "../../keymaps/todo-undo.json";
import { element } from "../gallery/html.ts";

export const summary =
  "Press Enter on an item to edit it. Enter saves and Escape undoes: two separate keymaps, on one input, through one listener.";

const saveKeys = defineKeymap(saveDefinition);
const undoKeys = defineKeymap(undoDefinition);

export function mount(stage: HTMLElement): void {
  const items = ["Water the plants", "Return the library books", "Book the train"].map(createItem);
  stage.append(element("ul", { class: "card todos" }, ...items));
}

function createItem(text: string, index: number): HTMLElement {
  const label = element("button", {}, text);
  const input = element("input", { type: "text", "aria-label": "Edit the item", hidden: "" });

  function setEditing(isEditing: boolean): void {
    input.value = label.textContent;
    input.hidden = !isEditing;
    label.hidden = isEditing;
    (isEditing ? input : label).focus();
  }

  function save() {
    label.textContent = input.value.trim() || label.textContent;
    setEditing(false);
  }

  label.addEventListener("click", () => setEditing(true));
  bind(input, saveKeys, { commands: { save } });
  bind(input, undoKeys, { commands: { undo: () => setEditing(false) } });

  return element(
    "li",
    {},
    element("input", { type: "checkbox", "aria-label": `Item ${index + 1} is done` }),
    label,
    input,
  );
}
