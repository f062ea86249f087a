// What lies around dispatch: the values that apps hand to the hooks, and the page's own listeners.
import { bindKeys, defineKeymap, watchHeld } from "keyfold";
import { Keys, useKeys } from "keyfold/react";
import { useState } from "react";
import { app, mount, note, seen } from "./support/page.js";
import { focus, inPage, wait } from "./support/steps.js";

const withNoKeys = (none) => [
  {
    name: `useKeys(isOpen && keys), while isOpen is ${JSON.stringify(none)}`,
    setup() {
      function App() {
        const [isOpen, setOpen] = useState(none);
        useKeys({ o: () => setOpen(true), c: () => setOpen(none) });
        useKeys(isOpen && { j: note("next") });
        return <Keys tabIndex={0} keys={isOpen && { k: note("previous") }} />;
      }
      mount(<App />);
    },
    steps: [focus("[tabindex]"), "j", "k", "o", wait(50), "j", "k", "c", wait(50), "j", "k"],
    seen: ["next", "previous"],
  },
];

export default [
  ...[false, 0, "", null].flatMap(withNoKeys),
  {
    name: "Keys has a keymap beside keys that are false",
    setup() {
      const keymap = defineKeymap([{ key: "j", command: "next" }]);
      mount(<Keys tabIndex={0} keys={false} keymap={keymap} commands={{ next: note("next") }} />);
    },
    steps: [focus("[tabindex]"), "j"],
    seen: ["next"],
  },
  {
    name: "a context holds a window of another origin",
    html: "<iframe sandbox srcdoc=x></iframe>",
    setup: () => bindKeys(window, { j: { run: note("next"), when: "preview" } }, { context: { preview: frames[0] } }),
    steps: ["j"],
    seen: ["next"],
  },
  ...Object.entries({
    "a keymap": () => bindKeys(window, { j: note("ours") }, { capture: true }),
    watchHeld: () => watchHeld("j", (isHeld) => isHeld && seen.push("ours")),
  }).map(([name, listen]) => ({
    name: `the window's capture listeners run in the order in which they were added: ${name}`,
    setup() {
      app.start = () => {
        bindKeys(window, { x() {} });
        addEventListener("keydown", note("app"), true);
        listen();
      };
    },
    steps: ["Shift", inPage(() => app.start()), wait(50), "j"],
    seen: ["app", "ours"],
  })),
];
