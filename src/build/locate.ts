import { stepsOf } from "../keymap/file/position.ts";

interface Token {
  text: string;
  offset: number;
}

/** The tokens of one value: from `start`, up to and without `end`. */
interface Span {
  start: number;
  end: number;
}

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|[\w$]+|\S/g;

/**
 * Returns a function that finds the offset of a path in a TypeScript keymap. It follows array and object
 * literals without understanding the code around them, and confirms by the offending text. For a keymap
 * that is computed, it falls back to the first place where that text stands.
 */
export function locatorFor(source: string): (path: string, offending?: string) => number {
  const tokens: Token[] = [...source.matchAll(TOKEN)]
    .filter(([text]) => !/^\/[/*]/.test(text))
    .map((match) => ({ text: match[0], offset: match.index }));
  const textAt = (index: number): string => tokens[index]?.text ?? "";
  const contentAt = (index: number): string => textAt(index).replace(/^(["'`])(.*)\1$/s, "$2");

  /** The comma-separated members of the literal that opens at `open`. */
  function membersOf(open: number): Span[] {
    const members: Span[] = [];
    let depth = 0;
    let start = open + 1;
    for (let index = start; index < tokens.length && depth >= 0; index++) {
      if (/^[[{(]$/.test(textAt(index))) depth++;
      if (/^[\]})]$/.test(textAt(index))) depth--;
      if (depth < 0 || (depth === 0 && textAt(index) === ",")) {
        members.push({ start, end: index });
        start = index + 1;
      }
    }
    return members;
  }

  function follow(root: number, steps: readonly (string | number)[]): Span | undefined {
    let span: Span | undefined = { start: root, end: tokens.length };
    let open = root;
    for (const step of steps) {
      const isIndex = typeof step === "number";
      if (textAt(open) !== (isIndex ? "[" : "{")) return undefined;
      span = isIndex ? membersOf(open)[step] : membersOf(open).find(({ start }) => contentAt(start) === step);
      if (!span) return undefined;
      // A field's value comes after its name and a colon.
      open = isIndex ? span.start : span.start + 2;
    }
    return span;
  }

  function find(text: string, { start, end }: Span): Token | undefined {
    const isMatch = (content: string): boolean => (text.length < 100 ? content === text : content.startsWith(text));
    return tokens.slice(start, end).find((_, index) => isMatch(contentAt(start + index).replace(/\\(.)/g, "$1")));
  }

  const roots = [...tokens.keys()].filter(
    (index) => /^(=|default)$/.test(textAt(index - 1)) || textAt(index - 2) === "defineKeymap",
  );

  return (path, offending) => {
    const spans = path ? roots.flatMap((root) => follow(root, stepsOf(path)) ?? []) : [];
    const everywhere = { start: 0, end: tokens.length };
    const [confirmed] = offending ? [...spans, everywhere].flatMap((span) => find(offending, span) ?? []) : [];
    return (confirmed ?? tokens[spans[0]?.start ?? -1])?.offset ?? 0;
  };
}
