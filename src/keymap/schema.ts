import * as v from "valibot";
import { MAX_NESTING } from "../when/parse.ts";
import { isRecord } from "./is-record.ts";

export const MAX_BINDINGS = 100_000;

/** Longer delays overflow `setTimeout`, which then fires at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

// Each message completes the sentence "expected …".
const text = v.string("a string");
const flag = v.boolean("true or false");
const keys = v.union([text, v.array(text)], "a key string or an array of them");
const condition = v.union([text, v.function()], "a condition");
const policy = v.union([flag, text, v.function()], "true, false or a condition");
const json = v.custom((value) => isJson(value, 0), `a JSON value, nested at most ${MAX_NESTING} deep`);
const codes = v.array(v.string("an array of the checker's codes"), "an array of the checker's codes");
const milliseconds = `milliseconds, from 1 to ${MAX_TIMEOUT}`;

export const DEFAULTS_FIELDS = {
  preventDefault: policy,
  stopPropagation: policy,
  stopImmediatePropagation: policy,
  repeat: flag,
  inControls: flag,
  evenIfPrevented: flag,
};

export const BINDING_FIELDS = {
  key: keys,
  mac: keys,
  win: keys,
  linux: keys,
  command: text,
  args: json,
  when: condition,
  within: text,
  ...DEFAULTS_FIELDS,
  release: text,
  description: text,
  group: text,
  meta: json,
  customizable: flag,
  allow: codes,
};

/** All but `defaults` and `bindings`, which hold the fields above. */
export const KEYMAP_FIELDS = {
  $schema: text,
  version: v.literal(1, "1"),
  name: text,
  when: condition,
  within: text,
  timeout: v.pipe(v.number(milliseconds), v.minValue(1, milliseconds), v.maxValue(MAX_TIMEOUT, milliseconds)),
  allow: codes,
};

function isJson(value: unknown, depth: number): boolean {
  if (Array.isArray(value) || isRecord(value)) {
    return depth < MAX_NESTING && Object.values(value).every((member) => isJson(member, depth + 1));
  }
  return value == null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
