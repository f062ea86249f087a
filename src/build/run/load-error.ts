import type { Position } from "../../keymap/file/position.ts";

/** Why a keymap could not be run, and in which of the files that it loads. */
export class LoadError extends Error {
  file: string;
  position?: Position;

  constructor(message: string, file: string, position?: Position) {
    super(message);
    this.file = file;
    this.position = position;
  }
}

/** The line of the file on which an error was thrown, if its stack passes through it. Transpiling moves the columns. */
export function positionIn(error: unknown, file: string): Position | undefined {
  const { stack = "" } = Object(error) as Error;
  const [, line] = /^:(\d+):/.exec(stack.split(file)[1] ?? "") ?? [];
  return line ? { line: Number(line), column: 1 } : undefined;
}

export function messageOf(error: unknown): string {
  const { message = String(error) } = Object(error) as Error;
  return `${message}`.trim().split("\n")[0]?.trim() ?? "";
}
