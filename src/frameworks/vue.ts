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
  watchPostEffect,
} from "vue";
import type { BindOptions, CommandOptions, LayerOptions } from "../bind/bind.ts";
import { compileKeyHandlers, type KeyHandlers } from "../bind/bind-keys.ts";
import type { Commands } from "../dispatch/commands.ts";
import type { Invocation, Keymap } from "../keymap/keymap.ts";
import { createAttachment } from "./attachment.ts";

interface VueOptions extends Omit<LayerOptions, "context" | "priority"> {
  /** An element or a template ref. While it is null, nothing is bound. Default: window. */
  target?: MaybeRefOrGetter<EventTarget | ComponentPublicInstance | null | undefined>;
  /** What conditions read. Refs in it are unwrapped. */
  context?: MaybeRefOrGetter<object>;
  priority?: MaybeRefOrGetter<number>;
}

/**
 * Binds a keymap while the component is mounted and not put aside by `<KeepAlive>`.
 *
 * @example
 * useKeymap(keymap, { target: listRef, commands: { move, pick }, context: { open } });
 */
export function useKeymap<Invocations extends Invocation>(
  keymap: MaybeRefOrGetter<Keymap<Invocations>>,
  options: CommandOptions<Invocations> & VueOptions,
): void;
/** A keymap that only sets policy needs no commands. */
export function useKeymap(keymap: MaybeRefOrGetter<Keymap<never>>, options?: VueOptions): void;
export function useKeymap(keymap: MaybeRefOrGetter<Keymap>, options: VueOptions & { commands?: Commands } = {}): void {
  useAttachment(keymap, () => options.commands, options);
}

/**
 * Binds handlers straight to keys while the component is mounted.
 *
 * @example
 * useKeys({ "$mod+s": () => save(draft.value) });
 */
export function useKeys(keys: MaybeRefOrGetter<KeyHandlers>, options: VueOptions = {}): void {
  const compiled = computed(() => compileKeyHandlers(toValue(keys)));
  useAttachment(
    () => compiled.value.keymap,
    () => compiled.value.commands,
    options,
  );
}

function useAttachment(keymap: MaybeRefOrGetter<Keymap>, commands: () => Commands, options: VueOptions): void {
  const attachment = createAttachment();
  const isActive = shallowRef(true);
  const fresh = {
    ...options,
    context: () => proxyRefs(toValue(options.context) ?? {}),
    get commands() {
      return commands();
    },
    get priority() {
      return toValue(options.priority);
    },
  };

  watchPostEffect(() => {
    attachment.update(isActive.value ? targetOf(options) : null, toRaw(toValue(keymap)), fresh as BindOptions);
  });
  if (getCurrentScope()) onScopeDispose(attachment.detach);
  if (getCurrentInstance()) {
    onActivated(() => (isActive.value = true));
    onDeactivated(() => (isActive.value = false));
  }
}

function targetOf({ target = globalThis.window }: VueOptions): EventTarget | null {
  const value = toValue(target);
  return value && "$el" in value ? value.$el : (value ?? null);
}
