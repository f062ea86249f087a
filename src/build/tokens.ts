import { jsTokens } from "../vendor/js-tokens.ts";

export interface Token {
  text: string;
  offset: number;
  /** The content of a string literal. */
  string?: string;
}

const IGNORED = /Comment|WhiteSpace|LineTerminator|JSXText/;

/** Type parameters, which the lexer would take for the start of an element. */
const TYPE_PARAMETERS = /<(?=(?:const )?[A-Z]\w*(?:\s*[,=]|\s+extends\s|>\())/g;

/** The tokens of JavaScript or TypeScript, without comments and the text of JSX. */
export function tokensOf(source: string, jsx = false): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  try {
    const all = jsx ? jsTokens(source.replace(TYPE_PARAMETERS, " "), { jsx }) : jsTokens(source);
    for (const { type, value: text } of all) {
      const isString = type === "StringLiteral" || type === "NoSubstitutionTemplate";
      const string = isString ? text.slice(1, -1).replace(/\\(.)/g, "$1") : undefined;
      if (!IGNORED.test(type)) tokens.push({ text, offset, string });
      offset += text.length;
    }
  } catch (error) {
    // One token of many megabytes is too much for a regular expression. What came before it is still of use.
    if (!(error instanceof RangeError)) throw error;
  }
  return tokens;
}
