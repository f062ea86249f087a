import type { Condition } from "../when/expression.ts";
import { isRecord } from "./is-record.ts";

/** Equal for equal JSON values, whatever the order of their fields. Absent counts as null. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value ?? null, (_, member) =>
    isRecord(member) ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1))) : member,
  );
}

/** Equal for one command with one value of `args`. */
export function actionId({ command, args }: { command?: string; args?: unknown }): string {
  return `${command}\n${fingerprint(args)}`;
}

const functionIds = new WeakMap<object, number>();
let functionCount = 0;

/** Equal for conditions that differ only in the order of their operands. A function equals only itself. */
export function conditionFingerprint(condition: Condition): string {
  if (typeof condition === "function") {
    if (!functionIds.has(condition)) functionIds.set(condition, ++functionCount);
    return `${functionIds.get(condition)}`;
  }
  if (typeof condition === "object") {
    if (condition[0] === "!") return `!${conditionFingerprint(condition[1])}`;
    if (typeof condition[1] === "object") return `${condition[0]}(${condition[1].map(conditionFingerprint).sort()})`;
  }
  return JSON.stringify(condition);
}
