// What it costs to ask `inModal` on a large page.
import { bindKeys } from "keyfold";
import { assert, timeInTurns } from "./timing.js";

const ROW = "<li><a href=#>Sender</a><span>Subject</span><i aria-hidden=true></i><button>Star</button></li>";

/** For each state of a page of 20,000 elements: its markup after the page, and whether that is a modal. */
export const STATES = {
  "no layer": ["", false],
  "a dialog that is not modal": ["<div role=dialog>Cookies</div>", false],
  "a listbox with focus, over an `aria-hidden` page": ["<div role=listbox tabindex=0>Pick</div>", true],
  "a dialog that has lost focus, over an `aria-hidden` page": ["<div role=dialog>Sure?</div>", true],
};

/** The milliseconds of a whole keydown whose binding asks. */
export async function measureInModal(state) {
  const [layer, isModal] = STATES[state];
  document.body.innerHTML = `<ul aria-hidden=${isModal}>${ROW.repeat(4000)}</ul>${layer}`;
  document.body.lastChild.focus();
  await new Promise(requestAnimationFrame);
  bindKeys(window, { j: { run() {}, when: "!inModal" } });

  function press() {
    // Browsers keep the answers to some queries until the tree changes, as a live page's does between keys.
    document.body.appendChild(document.createElement("p")).remove();
    const event = new KeyboardEvent("keydown", { key: "j", bubbles: true, cancelable: true });
    assert(document.body.dispatchEvent(event) === isModal, `inModal is wrong with ${state}`);
  }
  const [time] = await timeInTurns([press], 41);
  return time;
}
