export interface DecodedKeyboardEvent {
  /** Undefined when the event has none, as autofill's do not. */
  key: string | undefined;
  code: string;
  /** The first of `keyCode`, `which` and `charCode` that is not zero, else 0. */
  keyCode: number;
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
  repeat: boolean;
}

/**
 * A keyboard event as plain data, which can be logged, stored or posted to a worker.
 *
 * @example
 * on(canvas, "keydown", decodeKeyboardEvent, (key) => worker.postMessage(key));
 */
export function decodeKeyboardEvent(event: Partial<KeyboardEvent>): DecodedKeyboardEvent {
  return {
    key: event.key || undefined,
    code: event.code ?? "",
    keyCode: event.keyCode || event.which || event.charCode || 0,
    altKey: !!event.altKey,
    ctrlKey: !!event.ctrlKey,
    metaKey: !!event.metaKey,
    shiftKey: !!event.shiftKey,
    repeat: !!event.repeat,
  };
}
