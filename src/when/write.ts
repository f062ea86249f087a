import type { Condition } from "./expression.ts";

/** A parsed condition as a when-clause again. A function has only its name. */
function writeCondition(condition: Condition): string {
  if (typeof condition === "function") return `${condition.name}()`;
  if (typeof condition !== "object") return `${condition}`;
  switch (condition[0]) {
    case "!":
      return `!${typeof condition[1] === "object" ? `(${writeCondition(condition[1])})` : condition[1]}`;
    case "&&":
    case "||":
      return writeChain(condition[0], condition[1]);
    case "=~":
      return `${condition[1]} =~ /${condition[2]}/${condition[3]}`;
    case "in":
      return `${condition[1]} in ${condition[2]}`;
    default: {
      const [operator, name, literal] = condition;
      const mark = literal.includes("'") ? '"' : "'";
      return `${name} ${operator} ${mark}${literal}${mark}`;
    }
  }
}

/** Conditions that must all hold, as one when-clause. Empty if they always do. */
export function writeConditions(conditions: readonly Condition[]): string {
  return writeChain(
    "&&",
    conditions.filter((condition) => condition !== true),
  );
}

function writeChain(operator: "&&" | "||", operands: readonly Condition[]): string {
  const needsBrackets = (operand: Condition): boolean =>
    operands.length > 1 && operator === "&&" && typeof operand === "object" && operand[0] === "||";
  return operands
    .map((operand) => (needsBrackets(operand) ? `(${writeCondition(operand)})` : writeCondition(operand)))
    .join(` ${operator} `);
}
