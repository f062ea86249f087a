import type { Comparison, Expression } from "./expression.ts";

type ReadName = (name: string) => unknown;

export function evaluate(expression: Expression, read: ReadName): boolean {
  if (typeof expression === "boolean") return expression;
  if (typeof expression === "string") return !!read(expression);
  switch (expression[0]) {
    case "!":
      return !evaluate(expression[1], read);
    case "&&":
      return expression[1].every((operand) => evaluate(operand, read));
    case "||":
      return expression[1].some((operand) => evaluate(operand, read));
    default:
      return compare(expression, read);
  }
}

function compare([operator, name, right, flags]: Comparison, read: ReadName): boolean {
  const value = read(name);
  // Converting an object would call its methods, and a condition calls nothing.
  const text = /^(string|number|boolean)$/.test(typeof value) ? `${value}` : undefined;

  if (operator === "in") {
    const collection = read(right);
    return Array.isArray(collection) ? collection.includes(value) : !!text && Object.hasOwn(collection ?? {}, text);
  }
  if (operator === "=~") {
    // A name that is missing counts as empty text, so `mode =~ /^$/` holds. VS Code tests the text "undefined".
    const subject = value === undefined || value === null ? "" : text;
    return subject !== undefined && new RegExp(right, flags).test(subject);
  }
  if (text === undefined) return false;

  const difference = parseFloat(text) - parseFloat(right);
  switch (operator) {
    case "==":
      return text === right || (!!right && value === +right);
    case "<":
      return difference < 0;
    case "<=":
      return difference <= 0;
    case ">":
      return difference > 0;
    case ">=":
      return difference >= 0;
  }
}

/** A property, own or inherited (a DOM getter, a class's), unless `Object.prototype` has one of that name. */
function property(owner: unknown, name: string): unknown {
  const value = (owner as Record<string, unknown> | undefined)?.[name];
  return value === undefined || name in Object.prototype ? undefined : value;
}

/** Looks a name up as one flat key, then as a dotted path. */
export function lookUp(owner: unknown, name: string): unknown {
  const flat = property(owner, name);
  return flat === undefined && name.includes(".") ? name.split(".").reduce(property, owner) : flat;
}
