import * as v from "valibot";

function fromTarget<Value>(name: string, schema: v.GenericSchema<Value>): v.GenericSchema<unknown, Value> {
  return v.pipe(
    v.unknown(),
    v.transform((event) => (event as { target?: Record<string, unknown> } | undefined)?.target?.[name] as Value),
    schema,
  );
}

/**
 * A valibot schema: an event in, its target's `value` out.
 *
 * @example
 * on(select, "change", v.pipe(targetValue, v.picklist(["asc", "desc"])), sortBy);
 */
export const targetValue: v.GenericSchema<unknown, string> = fromTarget("value", v.string());

/**
 * A valibot schema: an event in, its target's `checked` out.
 *
 * @example
 * on(checkbox, "change", targetChecked, setMuted);
 */
export const targetChecked: v.GenericSchema<unknown, boolean> = fromTarget("checked", v.boolean());

/**
 * A valibot schema: an event in, its target's `innerText` out.
 *
 * @example
 * on(editableCell, "input", targetText, setDraft);
 */
export const targetText: v.GenericSchema<unknown, string> = fromTarget("innerText", v.string());
