import { attempt } from "../dom/attempt.ts";
import { assertTarget, listen, untilAborted } from "../dom/listener.ts";
import { applyPolicy, judgePolicy } from "../dom/policy.ts";
import { assertSettled, type StandardSchema } from "../dom/standard-schema.ts";

type KnownEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap;
type EventOf<Type extends string> = Type extends keyof KnownEvents ? KnownEvents[Type] : Event;

type Decoder<Value, Heard> = StandardSchema<Value | undefined> | ((event: Heard) => Value | undefined);
type Rule<Value, Heard> = boolean | ((value: Value, event: Heard) => boolean);

interface OnOptions<Value, Heard> {
  /** Default: false. Without it the listener may be passive, so do not call `event.preventDefault()` yourself. */
  preventDefault?: Rule<Value, Heard>;
  stopPropagation?: Rule<Value, Heard>;
  stopImmediatePropagation?: Rule<Value, Heard>;
  capture?: boolean;
  signal?: AbortSignal;
}

/**
 * Listens for an event and hands its parsed value to the handler. An event that does not parse is
 * ignored, and no policy applies to it. Returns a function that stops listening.
 *
 * @example
 * const volume = v.pipe(targetValue, v.transform(Number), v.maxValue(11));
 * on(slider, "input", volume, (level) => player.setVolume(level));
 */
export function on<Type extends string, Value>(
  target: EventTarget | null,
  type: Type,
  decoder: Decoder<Value, EventOf<Type>>,
  handler: (value: Value, event: EventOf<Type>) => void,
  options: NoInfer<OnOptions<Value, EventOf<Type>>> = {},
): () => void {
  assertTarget(target);
  if (typeof decoder !== "function" && !decoder?.["~standard"]) {
    throw new TypeError("keyfold: the decoder must be a Standard Schema or a function");
  }
  if (typeof handler !== "function") throw new TypeError("keyfold: on() takes a decoder and then a handler function");
  const { preventDefault, stopPropagation, stopImmediatePropagation, capture, signal } = options;

  function handle(event: EventOf<Type>): boolean {
    const value = decode(decoder, event);
    if (value === undefined) return false;
    const policy = judgePolicy(
      { preventDefault, stopPropagation, stopImmediatePropagation },
      (rule) => !!(typeof rule === "function" ? attempt(() => rule(value, event)) : rule),
    );
    attempt(() => handler(value, event));
    return applyPolicy(policy, event);
  }

  return untilAborted(signal, () => listen(target, type, { handle, capture, passive: !preventDefault }));
}

function decode<Value, Heard>(decoder: Decoder<Value, Heard>, event: Heard): Value | undefined {
  // An ArkType schema is also a function, so the schema is looked for first.
  if (!("~standard" in decoder)) return unlessItThrows(() => decoder(event));
  const validation = unlessItThrows(() => decoder["~standard"].validate(event));
  const result = validation && assertSettled(validation);
  return result && !result.issues ? result.value : undefined;
}

function unlessItThrows<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch {
    // Throwing is how a parser such as JSON.parse says no.
    return undefined;
  }
}
