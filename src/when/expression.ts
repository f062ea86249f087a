import type { HandlerEvent } from "../keys/handler-event.ts";

/** A parsed condition, as plain data so that a build step can emit it. A string is a name to look up. */
export type Expression =
  | boolean
  | string
  | readonly [operator: "!", operand: Expression]
  | readonly [operator: "&&" | "||", operands: readonly Expression[]]
  | Comparison;

export type Comparison =
  | readonly [operator: "==" | "<" | "<=" | ">" | ">=", name: string, literal: string]
  | readonly [operator: "=~", name: string, source: string, flags: string]
  | readonly [operator: "in", name: string, collection: string];

/** A condition written in TypeScript. Its context is whatever `bind` was given. */
// biome-ignore lint/suspicious/noExplicitAny: a keymap is written before its context is known
export type ConditionFunction = (context: any, event: HandlerEvent) => boolean;

export type Condition = Expression | ConditionFunction;
