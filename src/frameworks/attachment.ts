import type { LayerOptions } from "../bind/bind.ts";
import { checkCommands, checkSelectors } from "../bind/checks.ts";
import { addLayer } from "../bind/layers.ts";
import { inMicrotask } from "../dom/later.ts";
import { assertTarget } from "../dom/listener.ts";
import { assertCompiled, type Keymap } from "../keymap/keymap.ts";
import type { Commands } from "../registry/handlers.ts";
import { type Component, createExclusivity } from "./exclusivity.ts";

export type AttachOptions = LayerOptions & { commands?: Commands; partial?: boolean };

/** What a component wants bound, as of its latest render. */
export interface Wanted {
  /** Drawn when it rendered, so a parent's is lower than its child's. */
  order: number;
  delegated?: boolean;
  target: EventTarget | null;
  keymap: Keymap;
  options: AttachOptions;
  /** Called at the keystroke, in place of reading `options.commands`. */
  commands?: () => Commands;
}

/** A binding that a component brings up to date after each render. */
export interface Attachment {
  update(wanted: Wanted): void;
  detach(): void;
}

/** Calls `add` as often as it takes to keep a keymap on this target. Returns the undo. */
export type KeepOn = (target: EventTarget, add: () => () => void) => () => void;

interface Place {
  target: EventTarget;
  capture: boolean;
  signal?: AbortSignal;
  order: number;
}

const NO_BINDINGS: Keymap["bindings"] = [];

/**
 * Binds again only for another target, phase or signal. All else changes in place, so that the keymap
 * keeps its precedence and a sequence carries on. One whose target is always an element needs no `keepOn`.
 */
export function createAttachment(component: Component, keepOn?: KeepOn): Attachment {
  const exclusivity = createExclusivity(component);
  let latest: Wanted;
  /** Where it was last bound. It keeps that place in the order when it is hidden and shown again. */
  let place: Place | undefined;
  let standing: Standing | undefined;
  let unbind: (() => void) | undefined;
  let announce: (() => void) | undefined;
  let unfollow: (() => void) | undefined;
  let wasSeenEmpty = false;

  const current: Keymap = {
    compiled: true,
    removals: [],
    get name() {
      return latest.keymap.name;
    },
    get bindings() {
      wasSeenEmpty ||= !latest.target;
      return latest.target ? latest.keymap.bindings : NO_BINDINGS;
    },
    subscribe(listener) {
      announce = listener;
      unfollow = latest.keymap.subscribe?.(listener);
      return () => {
        unfollow?.();
        announce = unfollow = undefined;
      };
    },
  };

  function attach({ target, capture, signal, order }: Place): void {
    const options = {
      capture,
      signal,
      get commands() {
        return latest.commands?.() ?? latest.options.commands;
      },
      get context() {
        return latest.options.context;
      },
      get priority() {
        return latest.options.priority;
      },
      get enabled() {
        return latest.target ? latest.options.enabled : false;
      },
      get exclusive() {
        return latest.options.exclusive;
      },
    };
    assertTarget(target);
    checkCommands(current, options.commands, latest.options.partial);
    const placement = { order, delegated: latest.delegated, owner: exclusivity.owner };
    const add = (): (() => void) => addLayer(target, current, options, placement);
    unbind = keepOn ? keepOn(target, add) : add();
  }

  function detach(): void {
    unbind?.();
    unbind = undefined;
    exclusivity.hide();
  }

  function drop(): void {
    if (place) detach();
    place = undefined;
  }

  function update(wanted: Wanted): void {
    const { target, keymap, options } = wanted;
    const before = latest;
    const isNewKeymap = !before || keymap !== before.keymap;
    if (isNewKeymap) {
      assertCompiled(keymap);
      checkSelectors(keymap);
    }
    latest = wanted;
    const hasNewStanding = !standing || !hasStanding(options, standing);
    if (hasNewStanding) standing = standingOf(options);
    if (announce && isNewKeymap) {
      unfollow?.();
      unfollow = keymap.subscribe?.(announce);
    }
    if (isNewKeymap || hasNewStanding || (target && wasSeenEmpty)) {
      wasSeenEmpty = false;
      announce?.();
    }

    // A render may clear a ref and set it again. So a missing target has no keys, but is neither unbound nor news at once.
    if (target) settleOn(target, wanted);
    else inMicrotask(() => latest.target ?? drop());
  }

  function settleOn(target: EventTarget, { options, order }: Wanted): void {
    const { capture = false, signal } = options;
    if (target !== place?.target || capture !== place.capture || signal !== place.signal) {
      drop();
      place = { target, capture, signal, order };
    }
    if (exclusivity.show(options, place.order, order)) announce?.();
    if (!unbind) attach(place);
  }

  return { update, detach };
}

/** The options whose change is news to listings. */
type Standing = Pick<AttachOptions, "priority" | "exclusive" | "enabled">;

function standingOf({ priority, exclusive, enabled }: AttachOptions): Standing {
  return { priority, exclusive, enabled: plainEnabled(enabled) };
}

function hasStanding({ priority, exclusive, enabled }: AttachOptions, standing: Standing): boolean {
  return (
    Object.is(priority, standing.priority) &&
    exclusive === standing.exclusive &&
    plainEnabled(enabled) === standing.enabled
  );
}

/** A function that is written inline is new each time, which is no news. */
function plainEnabled(enabled: AttachOptions["enabled"]): boolean | undefined {
  return typeof enabled === "function" || enabled;
}
