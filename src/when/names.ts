import type { Condition } from "./expression.ts";

/** The names that a condition looks up. Those of a function cannot be known. */
export function namesIn(condition: Condition): string[] {
  if (typeof condition !== "object") return typeof condition === "string" ? [condition] : [];
  switch (condition[0]) {
    case "!":
      return namesIn(condition[1]);
    case "&&":
    case "||":
      return condition[1].flatMap(namesIn);
    case "in":
      return [condition[1], condition[2]];
    default:
      return [condition[1]];
  }
}

/** Whether the engine answers for it when the context does not. */
export function isBuiltIn(name: string): boolean {
  return /^(isMac|isWindows|isLinux|inputFocus|inModal|textSelected|(event|target)\..*)$/.test(name);
}
