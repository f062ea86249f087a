// A wheel event that has a binding, beside a listener that does the same by hand.
import { bindKeys } from "keyfold";
import "keyfold/pointer";
import { assert, breathe, median } from "./timing.js";

const EVENTS_A_BATCH = 3000;

function bare(target, zoom) {
  function onWheel(event) {
    if (!event.ctrlKey || event.altKey || event.shiftKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    zoom();
  }
  target.addEventListener("wheel", onWheel, { passive: false });
  return () => target.removeEventListener("wheel", onWheel);
}

function timeBatch(attach, target, under) {
  const init = { ctrlKey: true, deltaY: 120, bubbles: true, cancelable: true };
  const events = Array.from({ length: EVENTS_A_BATCH }, () => new WheelEvent("wheel", init));
  let count = 0;
  const detach = attach(target, () => void count++);
  return breathe().then(() => {
    const start = performance.now();
    for (const event of events) under.dispatchEvent(event);
    const elapsed = performance.now() - start;
    detach();
    assert(count === events.length && events[0].defaultPrevented, "the wheel did not run its handler");
    return elapsed;
  });
}

/** The median ratio over the rounds, with the pointer this many elements below the target. */
export async function measureWheel([key, depth]) {
  const target = document.body.appendChild(document.createElement("div"));
  target.innerHTML = "<div>".repeat(depth);
  const bound = (_, zoom) => bindKeys(target, { [key]: zoom, "Alt+MouseLeft": zoom, j: zoom });
  const under = target.querySelector(":empty") ?? target;
  const ratios = [];
  for (let round = 0; round < 41; round++)
    ratios.push((await timeBatch(bound, target, under)) / (await timeBatch(bare, target, under)));
  return median(ratios.slice(10));
}
