import { ChangeDetectorRef, ElementRef, inject, isSignal, NgZone } from "@angular/core";
import type { Keymap } from "../../keymap/keymap.ts";
import { type Commands, type Handler, handlerOf } from "../../registry/handlers.ts";
import { nextSerial } from "../../registry/layer.ts";
import type { Component } from "../exclusivity.ts";
import { keepBound } from "../signals/binder.ts";
import type { HookOptions, MaybeKeys, TakesKeymap } from "../signals/options.ts";
import type { MaybeGetter } from "../signals/reactivity.ts";
import { fromKeymap, fromKeys, type Options, readWanted, type Source } from "../signals/wanted.ts";
import { onDestroy, unwrapElement, watch } from "./reactivity.ts";

type Target = EventTarget | ElementRef<EventTarget>;

/**
 * Binds a keymap until the component, directive or service is destroyed. Give what may change as a signal or a getter.
 *
 * @example
 * injectKeymap(keymap, { target: inject(ElementRef), commands: this, context: { open: this.open } });
 */
export const injectKeymap: TakesKeymap<HookOptions<Target>> = (
  keymap: MaybeGetter<Keymap>,
  options: MaybeGetter<Options<Target>> = {},
) => injectSource(fromKeymap(keymap), options);

/**
 * Binds handlers straight to keys until the component, directive or service is destroyed.
 *
 * @example
 * injectKeys({ "$mod+s": () => this.save() });
 */
export function injectKeys(keys: MaybeGetter<MaybeKeys>, options: MaybeGetter<HookOptions<Target>> = {}): void {
  injectSource(fromKeys(keys), options);
}

function injectSource(source: Source, options: MaybeGetter<Options<Target>>): void {
  const zone = inject(NgZone);
  // A service has neither.
  const view = inject(ChangeDetectorRef, { optional: true });
  const host: Node | undefined = inject(ElementRef, { optional: true })?.nativeElement;
  const contains = (other: Component & { host?: Node }): boolean => !!host?.contains(other.host ?? null);
  const hook = { order: nextSerial(), host, contains };

  /** As with a listener in a template, the view is checked after a handler, which may have set a plain field. */
  function inAngular(commands: Commands, command: string): Handler | undefined {
    const handler = handlerOf(commands, command);
    if (!handler) return undefined;
    const wrapped: Handler = (args, event) =>
      zone.run(() => {
        view?.markForCheck();
        return handler.call(commands, args, event);
      });
    wrapped.checkArgs = handler.checkArgs && ((bindings) => handler.checkArgs?.(bindings, commands));
    return wrapped;
  }

  keepBound({ watch, onDestroy }, hook, () => {
    const wanted = readWanted(source, options, isSignal);
    const given = wanted.commands?.() ?? wanted.options.commands;
    const commands = new Proxy({}, { get: (_, command: string) => inAngular(given, command) });
    return { ...wanted, target: unwrapElement(wanted.target), commands: () => commands };
  });
}
