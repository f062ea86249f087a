import { type Component, type ComponentProps, createComponent, onCleanup, untrack } from "solid-js";
import type { CommandOptions, LayerOptions } from "../../bind/bind.ts";
import type { WithContext } from "../../bind/context.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import { pointerSupport } from "../../keys/pointer.ts";
import type { AttachOptions } from "../attachment.ts";
import { createBinder } from "../signals/binder.ts";
import type { MaybeKeys } from "../signals/options.ts";
import { takeTurn } from "../signals/turn.ts";
import { fromKeymap, fromKeys, type Options, readWanted, type Source } from "../signals/wanted.ts";
import { createState, watch } from "./reactivity.ts";
import { createHook, KeysAbove, type SolidHook } from "./use-keymap.ts";

// biome-ignore lint/suspicious/noExplicitAny: as in Solid's own ValidComponent, which version 2 has moved
type Tag = keyof HTMLElementTagNameMap | (string & {}) | Component<any>;

/** Only Solid 1 knows the attributes of a tag without its renderer. */
type AttributesOf<As extends Tag> = [ComponentProps<As>] extends [never] ? Record<string, unknown> : ComponentProps<As>;

export type KeysProps<
  As extends Tag = "div",
  Invocations extends Invocation = Invocation,
  Names extends string = string,
  Context = unknown,
> = CommandOptions<Invocations> &
  WithContext<LayerOptions, Names, Context> & {
    /** Handlers, as `useKeys` takes them. Give either these or a `keymap`. */
    keys?: MaybeKeys;
    keymap?: Keymap<Invocations, Names>;
    /** The element to render. A component must pass on its `ref` and `onKeyDown`. Default: `"div"`. */
    as?: As;
  } & Omit<AttributesOf<As>, keyof AttachOptions | "as" | "keys" | "keymap">;

export type KeysComponent = <
  As extends Tag = "div",
  Invocations extends Invocation = Invocation,
  Names extends string = string,
  Context = unknown,
>(
  props: KeysProps<As, Invocations, Names, Context>,
) => ReturnType<Component>;

export type Props = Record<string, unknown>;

const OPTIONS = ["commands", "partial", "context", "priority", "enabled", "exclusive", "capture", "signal"];
const NOT_PASSED_ON = [...OPTIONS, "as", "keys", "keymap", "ref"];

/** Takes the `Dynamic` of the app's renderer, which Solid 1 and 2 have in different packages. */
export function createKeys(Dynamic: Component<Props>): KeysComponent {
  return ((props: Props) => {
    const [element, setElement] = createState<Element | undefined>(undefined);
    const hook: SolidHook = createHook(({ above }) => !!above?.includes(hook));
    const options = forward(props, OPTIONS, {}) as Options;
    const source = sourceOf(props);
    // Not `keepBound`, which would bring the code that follows frames into the bundle.
    const { update, detach } = createBinder(hook);
    // One that captures comes before every handler, and so listens by itself.
    watch(() => ({ ...readWanted(source, options), target: element() ?? null, delegated: !options.capture }), update);
    onCleanup(detach);

    const handlers = handlersFor(props);
    const isPassedOn = (name: string): boolean =>
      !NOT_PASSED_ON.includes(name) && !Object.keys(handlers).some((own) => isSameName(own, name));
    const others = untrack(() => Object.keys(props)).filter(isPassedOn);
    const elementProps = forward(props, others, {
      get component() {
        return props.as ?? "div";
      },
      ref(node: Element) {
        setElement(node);
        for (const ref of [props.ref].flat()) if (typeof ref === "function") ref(node);
      },
      ...handlers,
    });

    // In Solid 2 a context is its own provider.
    return createComponent(KeysAbove.Provider ?? KeysAbove, {
      value: [...hook.above, hook],
      get children() {
        return createComponent(Dynamic, elementProps);
      },
    });
  }) as KeysComponent;
}

/** Each runs the app's own handler, and then the keymap. */
function handlersFor(props: Props): Props {
  const handlers: Props = {};
  for (const name of ["onKeyDown", ...(pointerSupport()?.buttonProps ?? [])]) {
    handlers[name] = (event: Event) => {
      callHandler(props[Object.keys(props).find((each) => isSameName(each, name)) ?? name], event);
      takeTurn(event.currentTarget as Element, event);
    };
  }
  return handlers;
}

/** To Solid, `onKeyDown` and `onkeydown` are one. */
function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function sourceOf(props: Props): Source {
  const [keys, keymap] = [fromKeys(() => props.keys as MaybeKeys), fromKeymap(() => props.keymap as Keymap)];
  return () => {
    // A keymap file that no plugin has compiled may come as undefined, and the attachment names that cause.
    const hasKeymap = !!props.keymap || (props.keys === undefined && "keymap" in props);
    if (hasKeymap ? props.keys : !("keys" in props))
      throw new TypeError("keyfold: <Keys> takes either keys or a keymap");
    return hasKeymap ? keymap() : keys();
  };
}

/** Gives `target` a getter for each of these props, since a prop is tracked where it is read. */
function forward(props: Props, names: readonly string[], target: Props): Props {
  for (const name of names) {
    Object.defineProperty(target, name, { get: () => props[name], enumerable: true, configurable: true });
  }
  return target;
}

/** A handler may come with its first argument, as `[handler, data]`. */
function callHandler(handler: unknown, event: Event): void {
  if (Array.isArray(handler)) handler[0](handler[1], event);
  else if (typeof handler === "function") handler(event);
}
