import { segmentsOf } from "../keymap/file/position.ts";
import { groupBy } from "../keymap/group-by.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** The tokens of one value: from `start`, up to and without `end`. Its literal, if it is one, opens at `open`. */
interface Span {
  start: number;
  open: number;
  end: number;
}

/** Every value that one path may lead to. */
interface Place {
  spans: Span[];
  members?: Map<string | number, Place>;
}

/** A message quotes no more of a text than this. */
const QUOTED_LENGTH = 100;

type Locator = (path: string, offending?: string) => number;

/**
 * Returns a function that finds the offset of a path in a TypeScript keymap. It follows array and object
 * literals without understanding the code around them, and confirms by the offending text. For a keymap
 * that is computed, it falls back to the first place where that text stands.
 */
export function locatorFor(source: string): Locator {
  let locate: Locator | undefined;
  const offsets = new Map<string, number>();
  return (path, offending) => {
    locate ??= locatorIn(tokensOf(source));
    const question = `${path}\0${offending}`;
    const offset = offsets.get(question) ?? locate(path, offending);
    offsets.set(question, offset);
    return offset;
  };
}

/** Each literal is split once, however many paths lead through it. */
export function locatorIn(tokens: readonly Token[]): Locator {
  const textAt = (index: number): string => tokens[index]?.text ?? "";
  const contentAt = (index: number): string => tokens[index]?.string ?? textAt(index);
  const closers = closersIn(tokens);
  const indexesByContent = groupBy([...tokens.keys()], (index) => contentAt(index).slice(0, QUOTED_LENGTH));

  /** The comma-separated members of a literal, each with its index or name. */
  function membersOf({ open }: Span): [step: string | number, span: Span][] {
    const isArray = textAt(open) === "[";
    if (!isArray && textAt(open) !== "{") return [];
    const members: [string | number, Span][] = [];
    const close = closers.get(open) ?? tokens.length;
    for (let start = open + 1, end = start; start < close; start = ++end) {
      while (end < close && textAt(end) !== ",") end = (closers.get(end) ?? end) + 1;
      // A field's value comes after its name and a colon.
      members.push([isArray ? members.length : contentAt(start), { start, open: isArray ? start : start + 2, end }]);
    }
    return members;
  }

  function stepInto(place: Place | undefined, step: string | number): Place | undefined {
    if (place && !place.members) {
      const groups = [...groupBy(place.spans.flatMap(membersOf), ([each]) => each)];
      place.members = new Map(groups.map(([each, members]) => [each, { spans: members.map(([, span]) => span) }]));
    }
    return place?.members?.get(step);
  }

  const roots = [...tokens.keys()]
    .filter((index) => /^(=|default)$/.test(textAt(index - 1)) || textAt(index - 2) === "defineKeymap")
    .map((open) => ({ start: open, open, end: tokens.length }));
  const top: Place = { spans: roots };

  return (path, offending) => {
    const spans = (path && segmentsOf(path).reduce(stepInto, top)?.spans) || [];
    const candidates = (offending && indexesByContent.get(offending.slice(0, QUOTED_LENGTH))) || [];
    const [confirmed] = spans.flatMap((span) => firstIn(span, candidates) ?? []);
    return tokens[confirmed ?? candidates[0] ?? spans[0]?.start ?? -1]?.offset ?? 0;
  };
}

/** From the index of each opening bracket to that of its closing one. */
function closersIn(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const unclosed: number[] = [];
  for (const [index, { text }] of tokens.entries()) {
    if (/^[[{(]$/.test(text)) unclosed.push(index);
    else if (/^[\]})]$/.test(text)) closers.set(unclosed.pop() ?? -1, index);
  }
  return closers;
}

function firstIn({ start, end }: Span, ascending: readonly number[]): number | undefined {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((ascending[middle] as number) < start) low = middle + 1;
    else high = middle;
  }
  return (ascending[low] ?? end) < end ? ascending[low] : undefined;
}
