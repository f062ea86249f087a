import { bind } from "keyfold";
import { on } from "keyfold/events";
import keymap from "../../keymaps/tags.json?keymap";
import { element, render } from "../gallery/html.ts";

export const summary =
  "Enter in the tag field adds a tag and does not submit. Enter in the title does, but only once the form has a title and a tag.";

export function mount(stage: HTMLElement): void {
  const { form, title, tags, tag, status } = render<Record<"title" | "tag", HTMLInputElement>>(
    stage,
    `<form class="card" id="form" action="?">
      <input type="hidden" name="demo" value="tags">
      <label>Title <input id="title" name="posted" autocomplete="off"></label>
      <label>Add a tag <input id="tag" autocomplete="off"></label>
      <ul class="row" id="tags" aria-label="Tags"></ul>
      <div class="row"><button class="primary">Post</button><output id="status"></output></div>
    </form>`,
  );
  const posted = new URLSearchParams(location.search).get("posted");
  if (posted) status.textContent = `Posted: ${posted}`;

  form.addEventListener("input", () => (status.textContent = ""));

  function add() {
    if (tag.value.trim()) tags.append(element("li", { class: "chip" }, tag.value.trim()));
    tag.value = "";
  }
  bind(tag, keymap, { commands: { add, removeLast: () => tags.lastChild?.remove() } });

  // A valid form has no problem to decode, so the event is ignored and the browser submits.
  function problem() {
    if (!title.value.trim()) return "Give it a title.";
    return tags.children.length ? undefined : "Add at least one tag.";
  }
  on(form, "submit", problem, (text) => (status.textContent = text), { preventDefault: true });
}
