import type { Node, ParseError } from "jsonc-parser";
import { parseTree, printParseErrorCode, visit } from "../../vendor/jsonc-parser.ts";
import { MAX_NESTING } from "../../when/parse.ts";
import { quote } from "../problems.ts";

export interface SyntaxProblem {
  message: string;
  offset: number;
}

/** `args` may nest MAX_NESTING deep, inside a binding, a list and a keymap. */
const MAX_DEPTH = MAX_NESTING + 3;

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const MESSAGES: Record<string, string> = {
  InvalidNumberFormat: "malformed number",
  PropertyNameExpected: "expected a field name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected a comma (",") before this',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file; several bindings go between [ and ]",
  UnexpectedEndOfComment: 'the comment has no closing "*/"',
  UnexpectedEndOfString: 'the string has no closing straight quote (")',
  UnexpectedEndOfNumber: "malformed number",
  InvalidUnicode: "expected four hexadecimal digits after \\u",
  InvalidEscapeCharacter: "unknown escape; a backslash is written as \\\\",
  InvalidCharacter: "a string holds a raw tab or control character; write it as an escape, such as \\t",
};

/** Parses JSON with comments, as far as it can. There is no tree for an empty file, or one nested too deep. */
export function parseSyntax(text: string): { root?: Node; problems: SyntaxProblem[] } {
  const tooDeep = offsetPastMaxDepth(text);
  if (tooDeep !== undefined)
    return { problems: [{ message: `nested more than ${MAX_NESTING} deep`, offset: tooDeep }] };

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, OPTIONS);
  const problems = errors.map(({ error, offset, length }) => ({
    offset,
    message: explain(printParseErrorCode(error), text.slice(offset, offset + length)),
  }));
  return { root, problems };
}

/** The parser recurses, so it is stopped before it can exhaust the stack. */
function offsetPastMaxDepth(text: string): number | undefined {
  let depth = 0;
  let found: number | undefined;
  const enter = (offset: number): void => {
    if (++depth <= MAX_DEPTH) return;
    found = offset;
    throw new RangeError();
  };
  const leave = (): void => {
    depth--;
  };
  try {
    visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave }, OPTIONS);
  } catch (error) {
    if (found === undefined) throw error;
  }
  return found;
}

function explain(code: string, token: string): string {
  if (code !== "InvalidSymbol") return MESSAGES[code] ?? "malformed JSON";
  if (/[‘-‟«»]/.test(token)) return `curly quotes in ${token.slice(0, 40)}; JSON needs straight quotes (")`;
  if (token.includes("'")) return `single quotes in ${token.slice(0, 40)}; JSON needs double quotes (")`;
  if (token.startsWith("#")) return 'a comment starts with "//", not "#"';
  const invisible = /[\p{Z}\p{C}]/u.exec(token)?.[0].codePointAt(0)?.toString(16).toUpperCase();
  if (invisible) return `invisible character U+${invisible.padStart(4, "0")}; replace it with a plain space`;
  if (/^(true|false|null)$/i.test(token)) return `unexpected ${token}; write ${token.toLowerCase()}`;
  return `unexpected ${quote(token)}; names and strings go in double quotes`;
}
