// What one change costs in the settings, beside opening them.
import { defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import "keyfold/elements/define";
import { assert, timeInTurns } from "./timing.js";

function createSettings() {
  const commands = Array.from({ length: 200 }, (_, n) => ({
    key: `Alt+x ${[...`${n + 100}`].join(" ")}`,
    command: `c${n}`,
  }));
  const storage = { text: null, getItem: () => storage.text, setItem: (_, text) => (storage.text = text) };
  const keymap = createUserKeymap(defineKeymap(commands), { storageKey: "keys", storage });
  return Object.assign(document.createElement("keyfold-settings"), { keymap });
}

/** The milliseconds of each, with the layout that follows. */
export function measureSettings() {
  const [opened, changed] = [createSettings(), document.body.appendChild(createSettings())];
  let round = 0;
  function open() {
    assert(document.body.appendChild(opened).offsetHeight > 1000, "the settings did not open");
    return () => opened.remove();
  }
  function change() {
    changed.keymap.rebind("c100", `F${++round}`);
    assert(changed.offsetHeight && changed.shadowRoot.querySelector("[part=changed]:not([hidden])"), "no row changed");
  }
  return timeInTurns([open, change]);
}
