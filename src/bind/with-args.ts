import { type StandardSchema, type Validation, validateNow } from "../dom/standard-schema.ts";
import type { Binding } from "../keymap/keymap.ts";
import { orThrow, pathTo, type Report } from "../keymap/problems.ts";
import type { HandlerEvent } from "../keys/handler-event.ts";
import { type Commands, type Handler, handlerOf } from "../registry/handlers.ts";

type ParseArgs = (args: unknown, path: string, report: Report) => unknown;

const parsers = new WeakMap<Handler, ParseArgs>();

/**
 * A handler whose `args` pass through a Standard Schema once, when the keymap is bound.
 * `bind` throws a `KeymapError` that lists every binding whose `args` do not fit.
 *
 * @example
 * const move = withArgs(v.object({ by: v.number() }), ({ by }) => list.move(by));
 */
export function withArgs<Args>(
  schema: StandardSchema<Args>,
  handler: (args: Args, event: HandlerEvent) => unknown,
): (args: unknown, event: HandlerEvent) => unknown {
  const results = new Map<unknown, Validation<Args>>();

  const parse = (args: unknown, path: string, report: Report): Args => {
    const result = results.get(args) ?? validateNow(schema, args);
    results.set(args, result);
    for (const { message, path: steps = [] } of result.issues ?? []) {
      const names = steps.map((step) => (typeof step === "object" ? step.key : step));
      report(
        names.reduce<string>((parent, name) => pathTo(parent, typeof name === "symbol" ? String(name) : name), path),
        message,
      );
    }
    return (result as { value: Args }).value;
  };

  // Args that arrive after `bind`, from a keymap that changes, are checked on first use.
  const checked: Handler = (args, event) =>
    handler(
      orThrow((report) => parse(args, "args", report)),
      event,
    );
  checked.checkArgs = checkAllArgs;
  parsers.set(checked, parse);
  return checked;
}

function checkAllArgs(bindings: readonly Binding[], commands: Commands): void {
  orThrow((report) => {
    for (const { command, release, args, path } of bindings) {
      for (const name of [command, release]) {
        const handler = name && handlerOf(commands, name);
        if (!handler) continue;
        parsers.get(handler)?.(args, pathTo(path, "args"), (at, message) => report(at, `${message}, for "${name}"`));
      }
    }
  });
}
