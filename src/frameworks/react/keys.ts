import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type SyntheticEvent,
  useCallback,
  useState,
} from "react";
import type { CommandOptions, LayerOptions } from "../../bind/bind.ts";
import { type KeyHandlers, NO_HANDLERS } from "../../bind/bind-keys.ts";
import type { WithContext } from "../../bind/context.ts";
import { onKeydown } from "../../dispatch/keydown.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import { pointerSupport } from "../../keys/pointer.ts";
import { findRouter } from "../../registry/routers.ts";
import type { AttachOptions } from "../attachment.ts";
import { createKeysBinder, useAttachment } from "./binder.ts";

type Bound<Invocations extends Invocation, Names extends string> = CommandOptions<Invocations> & {
  /** Handlers, as `useKeys` takes them. Give either these or a `keymap`. */
  keys?: KeyHandlers;
  keymap?: Keymap<Invocations, Names>;
};

type ElementProps<As extends ElementType> = {
  /** The element to render. A component must pass on its `ref` and key handlers. Default: `"div"`. */
  as?: As;
} & Omit<ComponentPropsWithRef<As>, keyof AttachOptions | "as" | "keys" | "keymap">;

export type KeysProps<
  As extends ElementType = "div",
  Invocations extends Invocation = Invocation,
  Names extends string = string,
  Context = unknown,
> = Bound<Invocations, Names> & WithContext<LayerOptions, Names, Context> & ElementProps<As>;

type AnyProps = AttachOptions & HTMLAttributes<Element> & { as?: ElementType; keys?: KeyHandlers; keymap?: Keymap };

/**
 * An element with keys, which takes its turn in React's own order: after its children's handlers and its own
 * `onKeyDown`, and before its parents'.
 *
 * @example
 * <Keys as="section" keys={{ Escape: close }}>…</Keys>
 */
export const Keys = /* @__PURE__ */ forwardRef(function Keys(props: AnyProps, ref: ForwardedRef<Element>) {
  const { as = "div", keys: given, keymap, ...rest } = props;
  const { commands, partial, context, priority, enabled, exclusive, capture, signal, ...attributes } = rest;
  // A keymap file that no plugin has compiled may come as undefined, and the hook names that cause.
  const hasKeymap = !!keymap || (given === undefined && "keymap" in props);
  if (hasKeymap ? given : !("keys" in props)) throw new TypeError("keyfold: <Keys> takes either keys or a keymap");
  // Apps write `keys={isOpen && { … }}`.
  const keys = hasKeymap ? undefined : given || NO_HANDLERS;

  const [binder] = useState(() => createKeysBinder(true));
  const [target] = useState<{ current: Element | null }>({ current: null });
  const options = { target, commands, partial, context, priority, enabled, exclusive, capture, signal };
  useAttachment(binder, keys ? binder.compiler.keymapOf(keys) : (keymap as Keymap), options, keys);

  const setElement = useCallback(
    (element: Element | null) => {
      target.current = element;
      if (element) pointerSupport()?.addWheelWidget(element);
      const cleanUp: unknown = typeof ref === "function" ? ref(element) : ref && (ref.current = element);
      if (typeof cleanUp !== "function") return undefined;
      return () => {
        target.current = null;
        cleanUp();
      };
    },
    [target, ref],
  );

  const handlers: Record<string, (event: SyntheticEvent) => void> = {};
  const pointer = pointerSupport();
  for (const prop of ["onKeyDown", ...(pointer ? [...pointer.buttonProps, "onDoubleClick", "onWheel"] : [])]) {
    const name = capture ? `${prop}Capture` : prop;
    handlers[name] = (event) => {
      (attributes as typeof handlers)[name]?.(event);
      if (target.current) takeTurn(target.current, !!capture, event);
    };
  }
  return createElement(as, { ...attributes, ref: setElement, ...handlers });
}) as <
  As extends ElementType = "div",
  Invocations extends Invocation = Invocation,
  Names extends string = string,
  Context = unknown,
>(
  props: KeysProps<As, Invocations, Names, Context>,
) => ReactElement;

function takeTurn(element: Element, capture: boolean, event: SyntheticEvent): void {
  const router = findRouter(element, capture, true);
  const native = event.nativeEvent;
  // React sends a portal's events through its parents, though they are not around it on the page.
  if (!router || !native.composedPath().includes(element)) return;

  const wasStopped = native.cancelBubble;
  if (native.type === "keydown") onKeydown(router, native as KeyboardEvent);
  else pointerSupport()?.takeTurn(element, capture, native);
  // React's listener for the wheel is passive, so a later one of ours has to prevent it.
  const isWheel = native.type === "wheel";
  if (native.defaultPrevented && !isWheel) event.preventDefault();
  if (wasStopped || !native.cancelBubble) return;
  event.stopPropagation();
  // The event is at React's root, whose other listeners are outside this element too. The root may be the document.
  if (!isWheel) native.stopImmediatePropagation();
}
