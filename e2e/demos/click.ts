import { on } from "keyfold/events";
import { element, render } from "../gallery/html.ts";

export const summary =
  "A click opens the report. With Control (or Command) it only selects it, and the button's later listeners do not hear of it.";

export function mount(stage: HTMLElement): void {
  const { button, log } = render(
    stage,
    `<div class="card">
      <div><button class="primary" id="button">Quarterly report</button></div>
      <div class="row" id="log" role="log" aria-label="What happened"></div>
    </div>`,
  );
  const say = (text: string) => log.append(element("span", { class: "chip" }, text));

  const intent = (event: MouseEvent) => (event.ctrlKey || event.metaKey ? "selected" : "clicked");
  on(button, "click", intent, say, { stopImmediatePropagation: (value) => value === "selected" });

  button.addEventListener("click", () => say("opened"));
}
