import { LINE_BREAK, type Position } from "./position.ts";

const MAX_WIDTH = 110;

/** Returns a function that draws the line at a position, the one before it, and a caret. */
export function framesIn(text: string): (position: Position) => string {
  const lines = text.split(LINE_BREAK);
  return ({ line, column }) => {
    const start = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;
    const gutter = (label: number | ""): string => `${`${label}`.padStart(`${line}`.length + 2)} | `;
    // One space for each tab or control character keeps the caret in place and the terminal out of harm.
    const shown = (number: number): string =>
      gutter(number) + (lines[number - 1] ?? "").slice(start, start + MAX_WIDTH).replace(/\p{Cc}/gu, " ");
    const rows = [
      ...(line > 1 ? [shown(line - 1)] : []),
      shown(line),
      `${gutter("")}${" ".repeat(column - 1 - start)}^`,
    ];
    return rows.map((row) => row.trimEnd()).join("\n");
  };
}
