/** The part of the Standard Schema interface that keyfold uses. valibot, Zod and ArkType all have it. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
  };
}

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type Validation<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export function validateNow<Output>(schema: StandardSchema<Output>, value: unknown): Validation<Output> {
  return assertSettled(schema["~standard"].validate(value));
}

export function assertSettled<Output>(result: Validation<Output> | Promise<Validation<Output>>): Validation<Output> {
  if ("then" in result) throw new TypeError("keyfold: the schema is asynchronous, and an event cannot wait for it");
  return result;
}
