import { untrack } from "svelte";
import { on } from "svelte/events";
import { inMicrotask } from "../../dom/later.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import { nextSerial } from "../../registry/layer.ts";
import { type Binder, createBinder } from "../signals/binder.ts";
import type { MaybeKeys, TakesKeymap, WidgetOptions } from "../signals/options.ts";
import type { MaybeGetter } from "../signals/reactivity.ts";
import { startOfRender } from "../signals/render.ts";
import { letChildrenGoFirst } from "../signals/turn.ts";
import { fromKeymap, fromKeys, type Options, type Reading, readWanted, type Source } from "../signals/wanted.ts";
import { subscribe } from "./reactivity.ts";
import { hooksAbove } from "./use-keymap.ts";

type Attachment = (element: Element) => () => void;

/** What an element has, for all of its attachments. */
interface Widget {
  count: number;
  /** Svelte replaces an attachment whenever its arguments change. The next takes over from the last. */
  idle: Binder[];
  stopListening(): void;
}

const widgets = new WeakMap<Element, Widget>();

/**
 * Gives an element a keymap, which comes after the handlers of its children.
 *
 * @example
 * <ul {@attach attachKeymap(keymap, { commands: { move, pick }, context: { open } })}>…</ul>
 */
export const attachKeymap: TakesKeymap<WidgetOptions, Attachment> = (
  keymap: MaybeGetter<Keymap>,
  options: MaybeGetter<Options> = {},
) => attachSource(fromKeymap(keymap), options);

/**
 * Gives an element keys, which come after the handlers of its children.
 *
 * @example
 * <section {@attach attachKeys({ Escape: close })}>…</section>
 */
export function attachKeys(keys: MaybeGetter<MaybeKeys>, options: MaybeGetter<WidgetOptions> = {}): Attachment {
  return attachSource(fromKeys(keys), options);
}

function attachSource(source: Source, options: MaybeGetter<Options>): Attachment {
  const renderStart = startOfRender();
  const ownOrder = nextSerial();

  /** Svelte sets up an element's children first. `exclusive` must not silence them, but must silence its parents. */
  function createOwnBinder({ options: { exclusive } }: Reading): Binder {
    const above = hooksAbove();
    const order = exclusive ? Math.max(renderStart, above.at(-1)?.order ?? 0) + 0.5 : ownOrder;
    const hook = { order, above, contains: () => false };
    return createBinder(hook);
  }

  return (element) => {
    const read = (): Reading => ({ ...readWanted(source, options), target: element });
    let latest = untrack(read);
    const widget = widgetAt(element);
    const binder = widget.idle.shift() ?? createOwnBinder(latest);
    const unsubscribe = subscribe(read, (reading) => binder.update((latest = reading)));
    widget.count++;
    return () => {
      unsubscribe();
      binder.update({ ...latest, target: null });
      widget.idle.push(binder);
      inMicrotask(() => release(element, widget));
    };
  };
}

function widgetAt(element: Element): Widget {
  let widget = widgets.get(element);
  if (!widget) {
    const stopListening = letChildrenGoFirst(element, "keydown", on);
    widgets.set(element, (widget = { count: 0, idle: [], stopListening }));
  }
  return widget;
}

function release(element: Element, widget: Widget): void {
  widget.idle = [];
  if (--widget.count) return;
  widget.stopListening();
  widgets.delete(element);
}
