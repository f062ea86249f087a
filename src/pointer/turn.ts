// A router's turn at a button or the wheel. It is judged as a key is, but under the pointer.

import { activeOn } from "../dispatch/active.ts";
import { matchesOn } from "../dispatch/judge.ts";
import type { Keystroke } from "../dispatch/keystroke.ts";
import { observers } from "../dispatch/observers.ts";
import { depthOf } from "../dispatch/obstacles.ts";
import { type Match, NONE, resolve } from "../dispatch/resolve.ts";
import { runFirst } from "../dispatch/run.ts";
import { applyPolicy } from "../dom/policy.ts";
import { matches, pathOfEvent } from "../dom/tree.ts";
import { WHEELS } from "../keys/pointer.ts";
import type { Reading } from "../keys/read.ts";
import { isTextField } from "../page/controls.ts";
import { keysStartingWith } from "../registry/key-index.ts";
import type { Router } from "../registry/layer.ts";
import { startOf } from "../registry/newcomers.ts";
import { routersOn } from "../registry/routers.ts";
import { gestureOf } from "./gesture.ts";
import { notchesIn } from "./notches.ts";
import { readPointer } from "./read.ts";

const CONTROLS = "a[href],button,input,select,textarea,label,summary,[controls],[role=button],[role=link]";

/** The engine judges it as a keystroke. Of the event it reads only what every event has. */
interface Stroke extends Keystroke {
  /** How often a direction of the wheel runs. */
  notches?: number;
}

const travelling = new WeakMap<Event, Stroke>();

/** Whether a keymap wants the wheel prevented. One that had its turn in a passive listener could not do that itself. */
export function wantsPrevented(event: Event): boolean {
  return travelling.get(event)?.preventedBy === "keymap";
}

/** Returns true to stop the rest of the target's merged listener. */
export function onPointer(router: Router, event: Event, isPassive = false): boolean {
  const readings = readPointer(event);
  if (!readings || !keysStartingWith(router, readings).length) return false;
  const known = travelling.get(event);
  const isWheel = WHEELS.includes((readings[0] as Reading).key);
  const stroke = known && !known.reached.includes(router) ? known : begin(event, readings, isWheel);
  stroke.reached = stroke.reached.length ? [...stroke.reached, router] : [router];
  if (event.defaultPrevented) stroke.preventedBy ??= "others";

  const active = activeOn(router, stroke);
  const winner = isWheel ? runWheel(active, stroke) : runButton(active, stroke);
  const policy = winner?.policy;
  if (policy?.preventDefault || event.defaultPrevented) stroke.preventedBy ??= "keymap";
  if (!policy?.stopPropagation || isPassive) travelling.set(event, stroke);
  if (policy && !isWheel) {
    const gesture = gestureOf(event as PointerEvent);
    gesture.isPrevented ||= policy.preventDefault;
    if (policy.stopPropagation || policy.stopImmediatePropagation)
      gesture.stopAt(router, policy.stopImmediatePropagation);
  }
  const stopsListener =
    !!policy && applyPolicy(isWheel && !isPassive ? policy : { ...policy, preventDefault: false }, event);
  for (const observer of observers) observer.onTurn(stroke);
  return stopsListener;
}

function begin(event: Event, readings: readonly Reading[], isWheel: boolean): Stroke {
  const path = pathOfEvent(event);
  const routers = routersOn(path);
  const stroke: Stroke = {
    event: event as KeyboardEvent,
    path,
    steps: [{ readings, delay: 0 }],
    start: startOf(event, routers),
    readings,
    isRepeat: false,
    press: isWheel ? undefined : gestureOf(event as PointerEvent).press,
    routers,
    matches: NONE,
    reached: NONE,
  };
  stroke.matches = matchesOn(routers, stroke);
  for (const observer of observers) observer.onJudged(stroke);
  return stroke;
}

/** A control between the pointer and the keymap keeps the left, the middle and the right button. */
function runButton(active: readonly Match[], stroke: Stroke): Match | undefined {
  const { event, path } = stroke;
  const isControl = (node: EventTarget): boolean => matches(node, CONTROLS) || isTextField(node as Element);
  for (const match of (event as Event as MouseEvent).button < 3 ? active : NONE) {
    if (!match.binding.inControls && path.slice(0, depthOf(match, stroke)).some(isControl)) match.outcome = "control";
  }
  return runFirst(resolve(active.filter(({ outcome }) => !outcome)).run, stroke);
}

/** The directions whose handler declined its last notch. The small steps before the next one are not theirs either. */
const declined = new WeakSet<object>();

function runWheel(active: readonly Match[], stroke: Stroke): Match | undefined {
  for (const match of resolve(active).run) {
    if (match.key.presses[0]?.key === "Wheel") {
      if (runFirst([match], stroke)) return match;
      continue;
    }
    const notches = (stroke.notches ??= notchesIn(stroke.event as Event as WheelEvent, stroke.readings[0]?.key));
    if (notches) declined.delete(match.binding);
    else match.outcome = "held";
    for (let count = 0; count < notches && !declined.has(match.binding); count++)
      if (!runFirst([match], stroke)) declined.add(match.binding);
    if (!declined.has(match.binding)) return match;
  }
  return undefined;
}
