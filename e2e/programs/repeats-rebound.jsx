// A held key goes on with its command, although the keymap that took the press has been replaced.

import { bindKeys, defineKeymap } from "keyfold";
import { useKeymap, useKeys } from "keyfold/react";
import { useEffect, useState } from "react";
import { ref as vueRef, watchEffect } from "vue";
import { $, busy, mount, note, seen } from "./support/page.js";
import { down, focus, hold, up, wait } from "./support/steps.js";

export default [
  {
    name: "a held arrow goes on into rows that are made on demand",
    html: "<div></div>",
    setup() {
      function addRow() {
        const row = Object.assign(document.createElement("p"), { tabIndex: -1 });
        $("div").append(row);
        bindKeys(row, { ArrowDown: addRow });
        row.focus();
      }
      addRow();
    },
    steps: [hold("ArrowDown", 9)],
    seen: [],
    effect: { of: () => $("div").children.length, is: 10 },
  },
  {
    name: "an effect that rebinds for each index keeps a held arrow",
    setup() {
      bindKeys(window, { ArrowDown: note("page") });
      function App() {
        const [n, setN] = useState(0);
        useEffect(
          () =>
            bindKeys(window, {
              ArrowDown() {
                seen.push(n);
                setN(n + 1);
              },
            }),
          [n],
        );
        return null;
      }
      mount(<App />);
    },
    steps: [hold("ArrowDown", 5)],
    seen: [0, 1, 2, 3, 4],
  },
  {
    name: "a game loop that rebinds every frame",
    setup() {
      let unbind;
      function frame() {
        unbind?.();
        unbind = bindKeys(window, { d: note("right") });
        requestAnimationFrame(frame);
      }
      frame();
    },
    steps: [down("d"), wait(60), down("d"), wait(60), down("d"), up("d")],
    seen: ["right", "right", "right"],
  },
  {
    name: "slides that each mount their own useKeys",
    setup() {
      function Slide({ n, next }) {
        useKeys({
          ArrowRight() {
            seen.push(n);
            next();
          },
        });
        return null;
      }
      function App() {
        const [n, setN] = useState(0);
        return <Slide key={n} n={n} next={() => setN(n + 1)} />;
      }
      mount(<App />);
    },
    steps: [hold("ArrowRight", 4)],
    seen: [0, 1, 2, 3],
  },
  {
    name: "a hook's keys that change shape keep a held arrow",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useKeys({
          ...(n && { ArrowLeft() {} }),
          ArrowRight: {
            description: `Page ${n}`,
            run() {
              seen.push(n);
              setN(n + 1);
            },
          },
        });
        return null;
      }
      mount(<App />);
    },
    steps: [hold("ArrowRight", 3)],
    seen: [0, 1, 2],
  },
  {
    name: "an outer keymap that an inner handler unbinds and binds keeps repeat false",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useEffect(() => bindKeys(window, { x: { run: note("x"), repeat: false } }), [n]);
        return <p tabIndex={0} onKeyDown={() => setN(n + 1)} />;
      }
      mount(<App />);
    },
    steps: [focus("p"), hold("x", 3)],
    seen: ["x"],
  },
  {
    name: "a combobox's next opens a list that mounts its own next",
    setup() {
      const keymap = defineKeymap([{ key: "ArrowDown", command: "next" }]);
      function List() {
        useKeymap(keymap, { commands: { next: note("move") } });
        return null;
      }
      function App() {
        const [isOn, setOn] = useState(false);
        useKeymap(keymap, {
          commands: {
            next() {
              seen.push("open");
              setOn(true);
            },
          },
        });
        return isOn && <List />;
      }
      mount(<App />);
    },
    steps: [hold("ArrowDown", 4)],
    seen: ["open", "move", "move", "move"],
  },
  {
    name: "a keymap that is defined in the render, with args",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useKeymap(defineKeymap([{ key: "j", command: "move", args: { by: 1 } }]), {
          commands: {
            move({ by }) {
              seen.push(n);
              setN(n + by);
            },
          },
        });
        return null;
      }
      mount(<App />);
    },
    steps: [hold("j", 4)],
    seen: [0, 1, 2, 3],
  },
  {
    name: "a keymap that is defined in the render backs out one level",
    setup() {
      function App() {
        const [sel, setSel] = useState(true);
        useKeymap(
          defineKeymap([
            { key: "Escape", command: "clear", when: "sel" },
            { key: "Escape", command: "go", args: { to: "/" }, when: "!sel" },
          ]),
          {
            context: { sel },
            commands: {
              clear() {
                seen.push("clear");
                setSel(false);
              },
              go: note("go"),
            },
          },
        );
        return null;
      }
      mount(<App />);
    },
    steps: [hold("Escape", 3)],
    seen: ["clear"],
  },
  {
    name: "slow slides that each mount a hook lose no repeat",
    setup() {
      function Slide({ n, next }) {
        useKeys({
          j() {
            seen.push(n);
            next();
          },
        });
        busy(60);
        return n;
      }
      function App() {
        const [n, setN] = useState(0);
        return <Slide key={n} n={n} next={() => setN(n + 1)} />;
      }
      mount(<App />);
    },
    steps: [down("j"), (page) => Promise.all([1, 2, 3, 4].map(() => page.keyboard.down("j"))), up("j")],
    seen: [0, 1, 2, 3, 4],
  },
  {
    name: "a dialog's viewer unbinds while a page loads, and a held PageDown goes on",
    html: "<div role=dialog tabindex=-1>doc</div>",
    setup() {
      function show(n) {
        const unbind = bindKeys($("div"), {
          PageDown() {
            seen.push(n);
            unbind();
            setTimeout(show, 30, n + 1);
          },
        });
      }
      show(1);
    },
    steps: [focus("div"), down("PageDown"), wait(80), down("PageDown"), wait(80), down("PageDown"), up("PageDown")],
    seen: [1, 2, 3],
  },
  {
    name: "undo repeats under a Vue watchEffect that binds again",
    setup() {
      const n = vueRef(4);
      watchEffect((done) => {
        const at = n.value;
        done(
          bindKeys(window, {
            "$mod+z"() {
              seen.push(at);
              n.value--;
            },
          }),
        );
      });
    },
    steps: [down("Control"), hold("z", 4), up("Control")],
    seen: [4, 3, 2, 1],
  },
  {
    name: "Alt+ArrowDown moves a row that is drawn anew and focused",
    html: "<ul></ul>",
    setup() {
      function draw(n) {
        $("ul").innerHTML = "<li tabindex=0>row";
        const unbind = bindKeys($("li"), {
          "Alt+ArrowDown"() {
            seen.push(n);
            unbind();
            draw(n + 1);
          },
        });
        $("li").focus();
      }
      draw(0);
    },
    steps: [down("Alt"), hold("ArrowDown", 3), up("Alt")],
    seen: [0, 1, 2],
  },
];
