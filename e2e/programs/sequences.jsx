// When a sequence comes to nothing, its presses run their own bindings, up to the first that has none.
// A wait survives a re-binding.
import { bindKeys, PASS, watchKeystrokes } from "keyfold";
import { Keys, useKeys } from "keyfold/react";
import { useEffect, useState } from "react";
import { $, app, mount, note } from "./support/page.js";
import { focus, inPage, type, wait } from "./support/steps.js";

export default [
  {
    name: "an abandoned long sequence loses no bound press",
    setup() {
      bindKeys(window, {
        ArrowUp: note("up"),
        ArrowDown: note("down"),
        "up up down down left right left right b a": note("secret"),
      });
    },
    steps: ["ArrowUp", "ArrowUp", "ArrowDown", "ArrowDown", wait(1400)],
    seen: ["up", "up", "down", "down"],
  },
  {
    name: "a key that a sequence has used up does not run as well",
    html: "<p tabindex=0>a</p>",
    setup() {
      bindKeys($("p"), {
        a: { run: note("a"), stopPropagation: false },
        "a b": { run: note("a b"), stopPropagation: false },
      });
      bindKeys(window, { "a b c": note("a b c") });
    },
    steps: [focus("p"), "a", "b", wait(1500)],
    seen: ["a b"],
  },
  {
    name: "a context that unbinds in the middle of a sequence throws nothing",
    setup() {
      bindKeys(window, { F1: note("help") });
      const unbind = bindKeys(
        window,
        { "g i": { run: note("inbox"), when: "alive" } },
        {
          context() {
            if (app.gone) unbind();
            return { alive: !app.gone };
          },
        },
      );
    },
    steps: [
      "g",
      inPage(() => {
        app.gone = true;
      }),
      "i",
      "F1",
    ],
    seen: ["help"],
  },
  {
    name: "Escape cancels a leader sequence, and runs none of its letters",
    setup() {
      bindKeys(window, { "Space f f": note("find file"), "Space f r": note("recent"), f: note("fullscreen") });
    },
    steps: ["Space", "f", "Escape", wait(50), "Space", "f", "r"],
    seen: ["recent"],
  },
  {
    name: "vim's d i, given up, does not enter insert mode",
    setup() {
      bindKeys(window, { "d i w": note("delete word"), "d d": note("delete line"), i: note("insert") });
    },
    steps: ["d", "i", wait(1300), "d", "d"],
    seen: ["delete line"],
  },
  {
    name: "a sequence whose handler passes runs nothing else",
    setup() {
      bindKeys(window, { "g e": () => PASS, e: note("archive") });
    },
    steps: ["g", "e", wait(1300), inPage(note("|")), "e"],
    seen: ["|", "archive"],
  },
  {
    name: "g and g i, with a wrong key, a timeout and a match",
    setup() {
      bindKeys(window, { g: note("g"), j: note("j"), "g i": note("inbox") });
    },
    steps: ["g", "j", "g", wait(1300), "g", "i", "g", "g", "i"],
    seen: ["g", "j", "g", "inbox", "g", "inbox"],
  },
  {
    name: "a chord sequence in a field",
    html: "<input>",
    setup() {
      bindKeys(window, { "$mod+k s": note("save all"), x: note("x") });
    },
    steps: [focus("input"), "Control+k", "s", "Control+k", "x", "y"],
    seen: ["save all"],
    effect: { of: () => $("input").value, is: "xy" },
  },
  {
    name: "a sequence lives through an effect that rebinds on each key",
    setup() {
      function App() {
        const [, setTime] = useState(0);
        useEffect(() => document.addEventListener("keydown", (event) => setTime(event.timeStamp)), []);
        useKeys({ "g i": note("inbox") });
        return null;
      }
      mount(<App />);
    },
    steps: ["g", "i"],
    seen: ["inbox"],
  },
  {
    name: "a cheat word that is typed in part runs no letter of it",
    setup() {
      bindKeys(window, { "i d d q d": note("god"), d: note("drop") });
    },
    steps: [type("idd"), wait(1300), type("iddqd")],
    seen: ["god"],
  },
  {
    name: "Escape Escape beside Escape",
    setup() {
      bindKeys(window, { "Escape Escape": note("twice"), Escape: note("once") });
    },
    steps: ["Escape", "Escape", "Escape", wait(1300)],
    seen: ["twice", "once"],
  },
  {
    name: "a panel that stops a key keeps it from the page",
    setup() {
      function App() {
        useKeys({ d: note("delete document") });
        return (
          <aside onKeyDown={(event) => event.stopPropagation()}>
            <Keys id="l" tabIndex={0} keys={{ q: note("quit") }} />
          </aside>
        );
      }
      mount(<App />);
    },
    steps: [focus("#l"), "d", wait(1200), "q"],
    seen: ["quit"],
  },
  {
    name: "a list's d d leaves a lone d to the page",
    html: "<ul tabindex=0><li>a</ul>",
    setup() {
      bindKeys($("ul"), { "d d": note("delete") });
      bindKeys(window, { d: note("details") });
    },
    steps: [focus("ul"), "d", wait(1200)],
    seen: ["details"],
  },
  {
    name: "an easter egg on the document leaves the window's arrows alive",
    setup() {
      bindKeys(document, { "up up down down left right left right b a": note("egg") });
      bindKeys(window, { ArrowUp: note("up"), ArrowDown: note("down") });
    },
    steps: ["ArrowUp", "ArrowDown", "ArrowUp", wait(1200)],
    seen: ["up", "down", "up"],
  },
  {
    name: "a capturing Escape Escape leaves one Escape to the dialog",
    html: "<div role=dialog tabindex=-1>x</div>",
    setup() {
      bindKeys(window, { "Escape Escape": note("panic") }, { capture: true });
      bindKeys($("div"), { Escape: note("close") });
    },
    steps: [focus("div"), "Escape", wait(1200)],
    seen: ["close"],
  },
  {
    name: "two hooks on the window, one with g and one with g i",
    setup() {
      function Page() {
        useKeys({ g: note("grid"), j: note("j") });
        return null;
      }
      function App() {
        useKeys({ "g i": note("inbox") });
        return <Page />;
      }
      mount(<App />);
    },
    steps: ["g", "j", "g", "i"],
    seen: ["grid", "j", "inbox"],
  },
  {
    name: "g runs late though a poll remounts its keyed panel",
    setup() {
      function Panel() {
        useKeys({ g: note("grid") });
        return null;
      }
      function App() {
        const [n, setN] = useState(0);
        app.poll = () => setN(n + 1);
        useKeys({ "g i": note("inbox") });
        return <Panel key={n} />;
      }
      mount(<App />);
    },
    steps: [
      "g",
      inPage(() => {
        app.poll();
      }),
      wait(1200),
    ],
    seen: ["grid"],
  },
  {
    name: "a which-key hint sets state, and the effect that binds again finishes the sequence",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useEffect(() => watchKeystrokes(() => setN((value) => value + 1)), []);
        useEffect(() => bindKeys(window, { "Space f s": note("save"), s: note("star") }), [n]);
        return null;
      }
      mount(<App />);
    },
    steps: ["Space", "f", "s"],
    seen: ["save"],
  },
  {
    name: "a wrong key after g g's first g, then a whole sequence",
    setup() {
      bindKeys(window, { "g g": note("top"), x: note("x"), j: note("j") });
    },
    steps: ["g", "x", "g", "g", "g", "j"],
    seen: ["x", "top", "j"],
  },
];
