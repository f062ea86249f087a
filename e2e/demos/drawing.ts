import { bind, tapOrHold } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import "keyfold/elements/define";
import type { KeyfoldHelp, KeyfoldSettings } from "keyfold/elements";
import "keyfold/pointer";
import defaults from "../../keymaps/drawing.json?keymap";
import { render } from "../gallery/html.ts";
import { createPaper, type Pen, type Tool } from "./support/paper.ts";

export const summary =
  "The mouse in the same keymap as the keys. Tap b, m or e to change the tool, or hold one to borrow it. Space or the middle button pans, and ? lists the rest.";

interface Page {
  paper: HTMLElement & SVGSVGElement;
  colour: HTMLInputElement;
  dialog: HTMLDialogElement;
  help: KeyfoldHelp;
  settings: KeyfoldSettings;
}

export function mount(stage: HTMLElement): void {
  const page = render<Page>(
    stage,
    `<div class="card">
      <div class="row">
        <input id="colour" type="color" value="#3451b2" aria-label="Colour">
        <output id="tool">Brush</output><output class="grow" id="scale">100%</output>
        <button id="helpButton">Shortcuts</button><button id="settingsButton">Change shortcuts</button>
      </div>
      <svg class="paper" id="paper" role="img" aria-label="Drawing"><g>
        <polyline stroke="#2f9e63" stroke-width="16" points="40,230 120,140 180,200 250,110 340,230"/>
        <polyline stroke="#f0a020" stroke-width="56" points="90,60 91,60"/>
      </g></svg>
    </div>
    <keyfold-help id="help"></keyfold-help>
    <dialog class="settings" id="dialog" aria-label="Change shortcuts">
      <keyfold-settings id="settings"></keyfold-settings>
      <form method="dialog"><button class="primary">Done</button></form>
    </dialog>`,
  );
  const pen: Pen = { tool: "Brush", colour: page.colour.value };
  const paper = createPaper(page.paper, pen);
  page.colour.addEventListener("input", () => (pen.colour = page.colour.value));

  let previousTool = pen.tool;
  function switchTo(tool: Tool): void {
    previousTool = pen.tool;
    page.tool.textContent = pen.tool = tool;
  }

  const commands = {
    // The tool changes at once. After a tap it stays, and after a hold the one before it comes back.
    useTool: tapOrHold({
      down: (tool: unknown, _: Event) => switchTo(tool === pen.tool ? previousTool : (tool as Tool)),
      hold: () => () => switchTo(previousTool),
    }),
    pickColour(_: unknown, event: Event) {
      const stroke = event instanceof MouseEvent ? (event.target as Element) : page.paper.querySelector("g > :hover");
      page.colour.value = pen.colour = stroke?.getAttribute("stroke") ?? pen.colour;
    },
    pan: () => paper.setPanning(true),
    stopPanning: () => paper.setPanning(false),
    zoom(_: unknown, event: Event) {
      // A person may give this command a key, which has no distance.
      const scale = event instanceof WheelEvent ? paper.zoomBy(2 ** (-event.deltaY / 400), event) : paper.zoomBy(1.25);
      page.scale.textContent = `${Math.round(scale * 100)}%`;
    },
    undo: paper.undo,
    help: () => (page.help.open = true),
    settings() {
      page.dialog.showModal();
      page.settings.focus();
    },
  };

  const keymap = createUserKeymap(defaults, { storageKey: "keyfold-gallery-drawing" });
  bind(window, keymap, { commands });
  page.settings.keymap = keymap;
  page.helpButton.addEventListener("click", commands.help);
  page.settingsButton.addEventListener("click", commands.settings);
}
