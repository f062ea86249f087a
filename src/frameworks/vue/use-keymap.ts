import {
  type ComponentPublicInstance,
  computed,
  getCurrentInstance,
  getCurrentScope,
  type MaybeRefOrGetter,
  onActivated,
  onDeactivated,
  onScopeDispose,
  proxyRefs,
  shallowRef,
  toRaw,
  toValue,
  watch,
  watchPostEffect,
} from "vue";
import type { CommandsIn, IfCommandless, LayerOptions, OptionName } from "../../bind/bind.ts";
import { commandsOf, compileKeyHandlers, type KeyHandlers, NO_HANDLERS } from "../../bind/bind-keys.ts";
import type { IfContextless, WithContext } from "../../bind/context.ts";
import { isOutOfReach } from "../../dom/origin.ts";
import type { Invocation, Keymap } from "../../keymap/keymap.ts";
import type { Commands } from "../../registry/handlers.ts";
import { nextSerial } from "../../registry/layer.ts";
import { type Attachment, type AttachOptions, createAttachment } from "../attachment.ts";
import { keepOnEachPage } from "../each-page.ts";
import { componentOf, isPutAside } from "./component.ts";
import { rootsOf, watchRoots } from "./roots.ts";

type Target = EventTarget | ComponentPublicInstance | null | undefined;

interface VueOptions extends Pick<LayerOptions, "capture" | "signal"> {
  /** An element or a template ref. While it is null, nothing is bound. Default: window. */
  target?: MaybeRefOrGetter<Target>;
  /** What conditions read. Refs in it are unwrapped. */
  context?: MaybeRefOrGetter<object>;
  priority?: MaybeRefOrGetter<number>;
  enabled?: MaybeRefOrGetter<boolean>;
  exclusive?: MaybeRefOrGetter<boolean>;
}

/**
 * Binds a keymap while the component is mounted and not put aside by `<KeepAlive>`.
 *
 * @example
 * useKeymap(keymap, { target: listRef, commands: { move, pick }, context: { open } });
 */
export function useKeymap<
  Invocations extends Invocation,
  Given extends OptionName | "target" = OptionName,
  Names extends string = string,
  Context = unknown,
>(
  keymap: MaybeRefOrGetter<Keymap<Invocations, Names>>,
  options:
    | (WithContext<VueOptions, Names, Context> & CommandsIn<Given, Invocations>)
    | IfCommandless<Invocations, undefined>,
): void;
export function useKeymap<Invocations extends Invocation, Names extends string = string>(
  keymap: MaybeRefOrGetter<Keymap<Invocations, Names>> & IfCommandless<Invocations, unknown> & IfContextless<Names>,
): void;
export function useKeymap(keymap: MaybeRefOrGetter<Keymap>, options: VueOptions & { commands?: Commands } = {}): void {
  useAttachments(keymap, () => options.commands, options);
}

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft.value) });
 */
export function useKeys(keys: MaybeRefOrGetter<KeyHandlers>, options: VueOptions = {}): void {
  const keymap = computed(() => compileKeyHandlers(toValue(keys) || NO_HANDLERS));
  const commands = computed(() => commandsOf(toValue(keys) || NO_HANDLERS));
  useAttachments(keymap, () => commands.value, options);
}

function useAttachments(source: MaybeRefOrGetter<Keymap>, commands: () => Commands, given: VueOptions): void {
  /** One for each root element of a component, and otherwise one. */
  const attachments: Attachment[] = [];
  const options = unwrapped(given);
  const instance = getCurrentInstance();
  const owner = componentOf(instance);
  const isActive = shallowRef(!isPutAside(instance));
  function target(): Target {
    const { target: wanted = globalThis.window } = given;
    if (!isActive.value) return null;
    return isOutOfReach(wanted) ? (wanted as Window) : toValue(wanted);
  }

  // A child must win over its parent. Its setup and its watchers run after its parent's, but it mounts before.
  let order = nextSerial();
  if (globalThis.window) watch(target, () => (order = nextSerial()));

  watchPostEffect((onCleanup) => {
    const keymap = toRaw(toValue(source));
    const value = target();
    const component = value && !isOutOfReach(value) && "$el" in value ? value : undefined;

    function update(): void {
      const elements = component ? rootsOf(component) : [value as EventTarget | null | undefined];
      while (attachments.length < Math.max(elements.length, 1))
        attachments.push(createAttachment(owner, keepOnEachPage));
      for (const [index, attachment] of attachments.entries()) {
        attachment.update({ target: elements[index] ?? null, keymap, commands, options, order });
      }
    }
    update();
    if (component) onCleanup(watchRoots(component, update));
  });

  if (getCurrentScope()) {
    onScopeDispose(() => {
      for (const attachment of attachments) attachment.detach();
    });
  }
  if (instance) {
    onActivated(() => (isActive.value = true));
    onDeactivated(() => (isActive.value = false));
  }
}

/** Options that read each ref and getter afresh. */
function unwrapped(options: VueOptions): AttachOptions {
  return {
    ...options,
    context: () => proxyRefs(toValue(options.context) ?? {}),
    get priority() {
      return toValue(options.priority);
    },
    get enabled() {
      const { enabled } = options;
      // A function goes through the engine, which reports what it throws.
      return typeof enabled === "function" ? enabled : toValue(enabled);
    },
    get exclusive() {
      return toValue(options.exclusive);
    },
  };
}
