import * as v from "valibot";
import { isRecord } from "./is-record.ts";
import { pathTo, quote, type Report } from "./problems.ts";

type Fields = Record<string, v.GenericSchema>;

/**
 * Reports each unknown or ill-typed field and returns the rest. Going field by field finds every
 * problem, where an object schema stops at its first unknown key and hides the good fields.
 */
export function validFields<Valid>(input: unknown, fields: Fields, path: string, report: Report): Partial<Valid> {
  const valid: Record<string, unknown> = {};
  if (!isRecord(input)) report(path, `expected an object, got ${describe(input)}`);
  else {
    for (const [name, value] of Object.entries(input)) {
      const schema = Object.hasOwn(fields, name) && fields[name];
      if (!schema) report(pathTo(path, name), `unknown field ${quote(name)}`);
      else if (value !== undefined) {
        const problem = v.safeParse(schema, value).issues?.[0];
        if (problem) report(pathTo(path, name), `expected ${problem.message}, got ${describe(value)}`);
        else valid[name] = value;
      }
    }
  }
  return valid as Partial<Valid>;
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}
