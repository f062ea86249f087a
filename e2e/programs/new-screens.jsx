// A key that leads to a new screen does not run again there. A hook that mounts is never a re-binding.

import { Menu, MenuItem } from "@mui/material";
import { bindKeys } from "keyfold";
import { Keys, useKeys } from "keyfold/react";
import { useKeys as useVueKeys } from "keyfold/vue";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { createApp, h, ref as vueRef } from "vue";
import { $, mount, note, seen } from "./support/page.js";
import { focus, wait } from "./support/steps.js";

export default [
  {
    name: "a wizard of useKeys steps moves one step for each Enter",
    setup() {
      function Step({ n, next }) {
        useKeys({
          Enter() {
            seen.push(n);
            next();
          },
        });
        return null;
      }
      function App() {
        const [n, setN] = useState(0);
        return <Step key={n} n={n} next={() => setN(n + 1)} />;
      }
      mount(<App />);
    },
    steps: ["Enter", "Enter"],
    seen: [0, 1],
  },
  {
    name: "a plain wizard that unbinds and binds in its handler",
    setup() {
      function step(n) {
        const unbind = bindKeys(window, {
          Enter() {
            seen.push(n);
            unbind();
            step(n + 1);
          },
        });
      }
      step(0);
    },
    steps: ["Enter", "Enter"],
    seen: [0, 1],
  },
  {
    name: "a wizard that captures on the document, and unbinds by a signal",
    setup() {
      function step(n) {
        const controller = new AbortController();
        bindKeys(
          document,
          {
            Enter: {
              stopPropagation: false,
              run() {
                seen.push(n);
                controller.abort();
                step(n + 1);
              },
            },
          },
          { capture: true, signal: controller.signal },
        );
      }
      step(0);
    },
    steps: ["Enter", "Enter"],
    seen: [0, 1],
  },
  {
    name: "a card's own onKeyDown goes to the next screen, whose Enter must wait",
    setup() {
      function Choose({ next }) {
        useKeys({ Enter: next });
        return (
          <div
            id="card"
            role="radio"
            tabIndex={0}
            onKeyDown={(event) => {
              if (event.key === "Enter") {
                seen.push("choose");
                next();
              }
            }}
          >
            Pro plan
          </div>
        );
      }
      function Pay() {
        useKeys({ Enter: note("pay") });
        return "Pay";
      }
      function App() {
        const [n, setN] = useState(0);
        return n ? <Pay /> : <Choose next={() => setN(1)} />;
      }
      mount(<App />);
    },
    steps: [focus("#card"), "Enter", wait(100)],
    seen: ["choose"],
  },
  {
    name: "a Vue card's own listener goes to the next screen, whose Enter must wait",
    setup() {
      const n = vueRef(0);
      const Choose = {
        setup() {
          useVueKeys({
            Enter() {
              n.value = 1;
            },
          });
          return () =>
            h(
              "div",
              {
                id: "card",
                tabindex: 0,
                onKeydown(event) {
                  if (event.key === "Enter") {
                    seen.push("choose");
                    n.value = 1;
                  }
                },
              },
              "Pro",
            );
        },
      };
      const Pay = {
        setup() {
          useVueKeys({ Enter: note("pay") });
          return () => "Pay";
        },
      };
      createApp({ render: () => h(n.value ? Pay : Choose) }).mount("#root");
    },
    steps: [focus("#card"), "Enter", wait(100)],
    seen: ["choose"],
  },
  {
    name: "Escape that cancels a rename does not also leave the page (effect on editing)",
    setup() {
      function App() {
        const [editing, setEditing] = useState(true);
        useEffect(
          () => bindKeys(window, { Escape: { run: note("leave page"), when: "!editing" } }, { context: { editing } }),
          [editing],
        );
        return editing ? (
          <input
            onKeyDown={(event) => {
              if (event.key === "Escape") {
                seen.push("cancel");
                setEditing(false);
              }
            }}
          />
        ) : (
          "title"
        );
      }
      mount(<App />);
    },
    steps: [focus("input"), "Escape", wait(100)],
    seen: ["cancel"],
  },
  {
    name: "a keymap's bubbling Enter opens a detail page, whose Enter must wait",
    setup() {
      function List({ open }) {
        const ref = useRef();
        useKeys(
          {
            Enter: {
              run() {
                seen.push("open");
                open();
              },
              stopPropagation: false,
            },
          },
          { target: ref },
        );
        useKeys({ Enter: { run: note("bulk"), when: "selected" } }, { context: { selected: false } });
        return (
          <div id="row" tabIndex={0} ref={ref}>
            row
          </div>
        );
      }
      function Detail() {
        useKeys({ Enter: note("reply") });
        return "detail";
      }
      function App() {
        const [n, setN] = useState(0);
        return n ? <Detail /> : <List open={() => setN(1)} />;
      }
      mount(<App />);
    },
    steps: [focus("#row"), "Enter", wait(100)],
    seen: ["open"],
  },
  {
    name: "<Keys> steps with a key",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        return (
          <Keys
            key={n}
            id="s"
            tabIndex={0}
            ref={(element) => element?.focus()}
            keys={{
              Enter() {
                seen.push(n);
                setN(n + 1);
              },
            }}
          />
        );
      }
      mount(<App />);
    },
    steps: [focus("#s"), "Enter", "Enter"],
    seen: [0, 1],
  },
  {
    name: "a keymap that its control kept from the key makes no successor",
    setup() {
      function Compose({ done }) {
        useKeys({ "$mod+Enter": done });
        return (
          <input
            onKeyDown={(event) => {
              if (event.key === "Enter" && event.ctrlKey) {
                event.preventDefault();
                seen.push("send");
                done();
              }
            }}
          />
        );
      }
      function Next() {
        useKeys({ "$mod+Enter": note("again") });
        return null;
      }
      function App() {
        const [n, setN] = useState(0);
        return n ? <Next /> : <Compose done={() => setN(1)} />;
      }
      mount(<App />);
    },
    steps: [focus("input"), "Control+Enter", wait(100)],
    seen: ["send"],
  },
  {
    name: "MUI's menu item opens a dialog whose Enter replaces the page's",
    setup() {
      function Page() {
        useKeys({ Enter: note("open") });
        return null;
      }
      function Ask() {
        useKeys({ Enter: note("confirm") });
        return null;
      }
      function App() {
        const [isOn, setOn] = useState(false);
        return isOn ? (
          <Ask />
        ) : (
          [
            <Page key={1} />,
            <Menu key={2} open anchorEl={document.body}>
              <MenuItem
                onClick={() => {
                  seen.push("pick");
                  setOn(true);
                }}
              >
                Delete
              </MenuItem>
            </Menu>,
          ]
        );
      }
      mount(<App />);
    },
    steps: [wait(400), focus("[role=menuitem]"), "Enter", wait(100)],
    seen: ["pick"],
  },
  {
    name: "a splash's capturing any-key listener starts a React game that has a capture keymap",
    setup() {
      function Game() {
        useKeys({ Space: note("fire") });
        return null;
      }
      function Splash({ start }) {
        useLayoutEffect(() => {
          window.addEventListener("keydown", start, true);
          return () => window.removeEventListener("keydown", start, true);
        }, []);
        return "Press any key";
      }
      function App() {
        const [isOn, setOn] = useState(false);
        useKeys({ F1: note("help") }, { capture: true });
        return isOn ? (
          <Game />
        ) : (
          <Splash
            start={() => {
              seen.push("start");
              setOn(true);
            }}
          />
        );
      }
      mount(<App />);
    },
    steps: [wait(50), "Space"],
    seen: ["start"],
  },
  {
    name: "a row's onKeyDown opens an exclusive preview, and the page's Enter still marks it read",
    setup() {
      function Preview() {
        useKeys({ Escape: note("close") }, { exclusive: true });
        return null;
      }
      function App() {
        const [isOn, setOn] = useState(false);
        useKeys({ Enter: note("read") });
        return (
          <div>
            <p
              tabIndex={0}
              onKeyDown={() => {
                seen.push("preview");
                setOn(true);
              }}
            >
              row
            </p>
            {isOn && <Preview />}
          </div>
        );
      }
      mount(<App />);
    },
    steps: [focus("p"), "Enter"],
    seen: ["preview", "read"],
  },
  {
    name: "an exclusive keymap that a handler binds leaves an outer keymap this key",
    html: "<p tabindex=0>x</p>",
    setup() {
      bindKeys(window, { m: note("count") });
      bindKeys($("p"), {
        m: {
          stopPropagation: false,
          run() {
            seen.push("move mode");
            bindKeys(window, { Escape: note("done") }, { exclusive: true });
          },
        },
      });
    },
    steps: [focus("p"), "m"],
    seen: ["move mode", "count"],
  },
];
