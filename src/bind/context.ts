// What the types that `keyfold types` writes ask of the option `context`.

/**
 * The options, with a `context` that has these names. Names that are unknown, which is `string`, ask for nothing.
 * Where some are missing it is they alone that are asked for, so that the compiler's first words are about them.
 */
export type WithContext<Options, Names extends string, Context> = string extends Names
  ? Options
  : Omit<Options, "context"> & {
      context: [MissingFrom<Context, Names>] extends [never] ? Context : Wanting<Context, MissingFrom<Context, Names>>;
    };

/** For a call that has no options. */
export type IfContextless<Names extends string> = string extends Names
  ? unknown
  : { context: { [_ in Names]: unknown } };

type Wanting<Context, Missing extends string> = Context extends () => unknown
  ? () => { [_ in Missing]: unknown }
  : Context & { [_ in Missing]: unknown };

/** A context may come from a function, and in Vue it or its members may be refs. */
type Unwrapped<Value> = Value extends () => infer Result
  ? Result
  : Value | (Value extends { value: infer Inner } ? Inner : never);

type MissingFrom<Context, Names extends string> = Names extends unknown
  ? true extends Has<Unwrapped<Context>, Names>
    ? never
    : Names
  : never;

/** As one flat key, or as a dotted path. A property that is optional counts. */
type Has<Owner, Name extends string> = Owner extends unknown
  ? Name extends keyof Owner
    ? true
    : Name extends `${infer First}.${infer Rest}`
      ? Has<Unwrapped<Owner[First & keyof Owner]>, Rest>
      : false
  : never;
