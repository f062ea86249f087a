import { bind } from "keyfold";
import keymap from "../../keymaps/2048.ts";
import { element } from "../gallery/html.ts";
import { type Game, isOver, newGame, slide } from "./support/2048-rules.ts";

export const summary =
  "Focus a board, then slide with the arrows, hjkl or wasd. R restarts. Only those keys stop the page from scrolling.";

export function mount(stage: HTMLElement): void {
  stage.append(element("div", { class: "pair" }, createBoard("First board"), createBoard("Second board")));
}

function createBoard(name: string): HTMLElement {
  const board = element("div", { class: "board", tabindex: "0", role: "application", "aria-label": name });
  const score = element("output");
  let game: Game;

  function show(next: Game): void {
    game = next;
    score.textContent = `Score ${game.score}${isOver(game) ? ". Game over: press R." : ""}`;
    board.replaceChildren(
      ...game.cells.map((tile) => element("span", { style: `--power: ${Math.log2(tile || 1)}` }, `${tile || ""}`)),
    );
  }

  bind(board, keymap, {
    commands: {
      // `direction` is typed by the keymap: "up" | "down" | "left" | "right".
      move: (direction) => show(slide(game, direction)),
      restart: () => show(newGame()),
    },
  });
  show(newGame());
  return element("div", { class: "card" }, board, score);
}
