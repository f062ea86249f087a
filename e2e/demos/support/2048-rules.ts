export type Direction = "up" | "down" | "left" | "right";

export interface Game {
  /** Sixteen cells, row by row. An empty one is 0. */
  cells: number[];
  score: number;
}

const STEPS = [0, 1, 2, 3];

/** The index of a cell, counted from the edge that the tiles slide towards. */
const CELL_AT: Record<Direction, (line: number, step: number) => number> = {
  left: (line, step) => line * 4 + step,
  right: (line, step) => line * 4 + 3 - step,
  up: (line, step) => step * 4 + line,
  down: (line, step) => (3 - step) * 4 + line,
};

export function newGame(): Game {
  return withNewTile(withNewTile({ cells: Array(16).fill(0), score: 0 }));
}

/** Returns the same game if nothing can slide that way. */
export function slide(game: Game, direction: Direction): Game {
  const cells = [...game.cells];
  let { score } = game;
  for (const line of STEPS) {
    const indexes = STEPS.map((step) => CELL_AT[direction](line, step));
    const tiles = indexes.map((index) => game.cells[index]).filter(Boolean);
    for (const index of indexes) {
      const tile = tiles.shift() ?? 0;
      const twin = tile === tiles[0] ? (tiles.shift() ?? 0) : 0;
      cells[index] = tile + twin;
      score += 2 * twin;
    }
  }
  return `${cells}` === `${game.cells}` ? game : withNewTile({ cells, score });
}

export function isOver(game: Game): boolean {
  return Object.keys(CELL_AT).every((direction) => slide(game, direction as Direction) === game);
}

function withNewTile({ cells, score }: Game): Game {
  const empty = [...cells.keys()].filter((index) => !cells[index]);
  const chosen = empty[Math.floor(Math.random() * empty.length)];
  return { cells: cells.map((tile, index) => (index === chosen ? (Math.random() < 0.9 ? 2 : 4) : tile)), score };
}
