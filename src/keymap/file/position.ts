/** Both counted from 1. */
export interface Position {
  line: number;
  column: number;
}

export const LINE_BREAK = /\r\n?|\n/g;

/** Returns a function from an offset in the text to its line and column. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
}

/** Undoes `pathTo`: `bindings[3].key` is `bindings`, 3, `key`. */
export function segmentsOf(path: string): (string | number)[] {
  return Array.from(path.matchAll(/\[(\d+|"(?:\\.|[^"\\])*")\]|\w+/g), ([name, json]) =>
    json ? JSON.parse(json) : name,
  );
}
