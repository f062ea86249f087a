// A keymap that has been unbound gets no more keys.
import { bindKeys } from "keyfold";
import { $, note, seen } from "./support/page.js";
import { focus, hold, inPage } from "./support/steps.js";

export default [
  {
    name: "nothing runs, and nothing is prevented, after a handler unbinds",
    html: "<input>",
    setup() {
      const unbind = bindKeys(window, {
        j() {
          seen.push("j");
          unbind();
        },
      });
    },
    steps: ["j", "j", focus("input"), "j"],
    seen: ["j"],
    effect: { of: () => $("input").value, is: "j" },
  },
  {
    name: "a keymap that a listener unbinds on the way does not run",
    html: "<p tabindex=0>a</p>",
    setup() {
      const unbind = bindKeys(window, { Escape: note("close") });
      $("p").onkeydown = unbind;
    },
    steps: ["Escape", inPage(note("|")), focus("p"), "Escape"],
    seen: ["close", "|"],
  },
  {
    name: "a keymap that a listener unbinds under a held key does not run",
    html: "<p tabindex=0>a</p>",
    setup() {
      bindKeys(window, { F1() {} });
      const unbind = bindKeys(window, { x: note("x") });
      $("p").onkeydown = (event) => {
        if (event.repeat) unbind();
      };
    },
    steps: [focus("p"), hold("x", 3)],
    seen: ["x"],
  },
  {
    name: "a held key's condition sees what the widget's own listener did",
    html: "<p tabindex=0>a</p>",
    setup() {
      const context = { n: 0 };
      $("p").onkeydown = () => {
        context.n++;
      };
      bindKeys(window, { ArrowDown: { when: "n < 3", run: () => void seen.push(context.n) } }, { context });
    },
    steps: [focus("p"), hold("ArrowDown", 4)],
    seen: [1, 2],
  },
];
