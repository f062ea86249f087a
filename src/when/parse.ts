import type { Expression } from "./expression.ts";

export const MAX_NESTING = 256;

// A word may hold `<…>`, as in `vim.use<C-d>`; any other `<` or `>` compares.
const WORD = /(?:[^\s!&|()=<>~'"`‘-‟]|<[^\s&|()=<>]+>)+/y;
const QUOTED = /'[^']*'|"[^"]*"/y;
const REGEX = /'?\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([a-z]*)'?/y;
const OPERATOR = /[=!]==?|=~|[<>]=?|(not\s+)?in\b/y;

/** Parses a when-clause, or throws a SyntaxError that names the cause. An empty one always holds. */
export function parseCondition(text: string): Expression {
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    while (/\s/.test(text[at] ?? "")) at++;
    token.lastIndex = at;
    const match = token.exec(text);
    if (match) at = token.lastIndex;
    return match;
  }

  function expected(what: string): never {
    throw new SyntaxError(`expected ${what} at ${at < text.length ? `"${text.slice(at, at + 20)}"` : "the end"}`);
  }

  function chain(operator: "&&" | "||", token: RegExp, operand: () => Expression): Expression {
    const first = operand();
    const operands = [first];
    while (take(token)) operands.push(operand());
    return operands.length > 1 ? [operator, operands] : first;
  }

  function disjunction(depth: number): Expression {
    return chain("||", /\|\|/y, () => chain("&&", /&&/y, () => term(depth)));
  }

  function term(depth: number, negated?: boolean): Expression {
    if (depth > MAX_NESTING) throw new SyntaxError(`nested more than ${MAX_NESTING} deep`);
    if (take(/!/y)) return ["!", term(depth + 1, true)];
    if (take(/\(/y)) {
      const inner = disjunction(depth + 1);
      return take(/\)/y) ? inner : expected('")"');
    }
    const name = word("a name");
    if (name === "true" || name === "false") return name === "true";
    // `!a == b` has two meanings, so it gets none.
    const operator = !negated && take(OPERATOR)?.[0];
    if (!operator) return name;
    return /^[!n]/.test(operator) ? ["!", comparison(name, operator)] : comparison(name, operator);
  }

  function comparison(name: string, operator: string): Expression {
    if (operator.endsWith("in")) return ["in", name, take(QUOTED)?.[0].slice(1, -1) ?? word("a name")];
    if (operator === "=~") {
      const [, source = "", flags = ""] = take(REGEX) ?? expected("a /pattern/");
      RegExp(source, flags); // throws if it is malformed
      return ["=~", name, source, flags];
    }
    const quoted = take(QUOTED)?.[0].slice(1, -1);
    // VS Code takes `scheme == ` for the empty string.
    const isEmpty = !/[<>]/.test(operator) && take(/(?=$|&&|\|\||\))/y);
    const literal = quoted ?? (isEmpty ? "" : word("a value"));
    if (/[<>]/.test(operator)) return [operator as "<", name, literal];
    // As in VS Code, a bare true or false asks whether the value is truthy.
    if (!quoted && literal === "true") return name;
    if (!quoted && literal === "false") return ["!", name];
    return ["==", name, literal];
  }

  function word(what: string): string {
    return take(WORD)?.[0] ?? expected(what);
  }

  const expression = text.trim() ? disjunction(0) : true;
  return take(/$/y) ? expression : expected('"&&" or "||"');
}
