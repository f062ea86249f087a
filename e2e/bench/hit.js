// The page for profile.js: one element with focus, and one key that it binds.
import { libraries } from "./libraries.js";

const INIT = { key: "j", code: "KeyJ", keyCode: 74, bubbles: true, cancelable: true };
let element;
let calls = 0;

export function bindKey(name) {
  document.body.innerHTML = "<main><section><div tabindex=0></div></section></main>";
  element = document.querySelector("div");
  element.focus();
  libraries[name](element, [{ key: "j", held: [] }], () => {});
}

/** Returns a function that dispatches so many, so that making them is not measured. */
export function prepareKeydowns(length) {
  const events = Array.from({ length }, () => new KeyboardEvent("keydown", INIT));
  return () => {
    for (const event of events) element.dispatchEvent(event);
  };
}

/** From now on, counts each method and getter of the DOM that is used during a keydown. */
export function countCalls() {
  const currentEvent = Object.getOwnPropertyDescriptor(window, "event").get.bind(window);
  const typeOf = Object.getOwnPropertyDescriptor(Event.prototype, "type").get;
  const counted = (original) =>
    function (...args) {
      if (currentEvent() && typeOf.call(currentEvent()) === "keydown") calls++;
      return original.apply(this, args);
    };
  for (const { prototype } of [Event, UIEvent, KeyboardEvent, EventTarget, Node, Element, HTMLElement, Document]) {
    for (const [name, { get, value, configurable }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!configurable || name === "constructor") continue;
      if (get) Object.defineProperty(prototype, name, { get: counted(get) });
      else if (typeof value === "function") prototype[name] = counted(value);
    }
  }
}

export function takeCount() {
  const count = calls;
  calls = 0;
  return count;
}
