// A keymap that is bound during a keydown gets that keydown if it replaces one that has not had its turn.

import { bindKeys, connectWindow } from "keyfold";
import { StrictMode, useEffect, useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";
import { ref as vueRef, watchEffect } from "vue";
import { $, mount, note, seen } from "./support/page.js";
import { focus, hold, intoFrame } from "./support/steps.js";

export default [
  {
    name: "an effect that binds again keeps its key",
    setup() {
      function App() {
        const [count, setCount] = useState(0);
        useEffect(() => bindKeys(window, { j: note("j") }), [count]);
        return <div id="w" tabIndex={0} onKeyDown={() => setCount(count + 1)} />;
      }
      mount(<App />);
    },
    steps: [focus("#w"), "j", "j", "j"],
    seen: ["j", "j", "j"],
  },
  {
    name: "an effect without deps keeps its key",
    setup() {
      function App() {
        useEffect(() => bindKeys(window, { j: note("j") }));
        return <div id="w" tabIndex={0} />;
      }
      mount(<App />);
    },
    steps: [focus("#w"), "j", "j", "j"],
    seen: ["j", "j", "j"],
  },
  {
    name: "an idle timer does not cost the page its save key",
    setup() {
      function App() {
        const [text, setText] = useState("");
        const [, setActive] = useState(0);
        useEffect(() => document.addEventListener("keydown", (event) => setActive(event.timeStamp)), []);
        const save = () => void seen.push(`save ${text}`);
        useEffect(() => bindKeys(window, { "$mod+s": save }), [save]);
        return <textarea id="w" value={text} onChange={(event) => setText(event.target.value)} />;
      }
      mount(<App />);
    },
    steps: [focus("#w"), "a", "Control+s"],
    seen: ["save a"],
  },
  {
    name: "a toggle that rebinds itself in an effect",
    setup() {
      function App() {
        const [isOn, setOn] = useState(false);
        useEffect(
          () =>
            bindKeys(window, {
              m() {
                seen.push(!isOn);
                setOn(!isOn);
              },
            }),
          [isOn],
        );
        return null;
      }
      mount(
        <StrictMode>
          <App />
        </StrictMode>,
      );
    },
    steps: ["m", "m", "m"],
    seen: [true, false, true],
  },
  {
    name: "a toggle on the document and a listener on the window, with flushSync",
    setup() {
      function App() {
        const [isOn, setOn] = useState(false);
        useLayoutEffect(
          () =>
            bindKeys(document.body, {
              m: {
                stopPropagation: false,
                run() {
                  seen.push(!isOn);
                  flushSync(() => setOn(!isOn));
                },
              },
            }),
          [isOn],
        );
        return null;
      }
      mount(<App />);
    },
    steps: ["m", "m"],
    seen: [true, false],
  },
  {
    name: "two bubbling keymaps in one effect each run once",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useEffect(
          () =>
            bindKeys($("p"), {
              m: {
                stopPropagation: false,
                run() {
                  seen.push("inner");
                  setN(n + 1);
                },
              },
            }),
          [n],
        );
        useEffect(() => bindKeys(window, { m: note("outer") }), [n]);
        return <p tabIndex={0}>{n}</p>;
      }
      mount(<App />);
    },
    steps: [focus("p"), "m", "m"],
    seen: ["inner", "outer", "inner", "outer"],
  },
  {
    name: "vim modes, each with its own keymap",
    html: "<p tabindex=0>a</p>",
    setup() {
      let unbind;
      const mode = (keys) => {
        unbind?.();
        unbind = bindKeys($("p"), keys);
      };
      const normal = {
        j: note("down"),
        "d d": note("dd"),
        Escape: note("clear"),
        i() {
          seen.push("insert");
          mode({
            Escape() {
              seen.push("normal");
              mode(normal);
            },
          });
        },
      };
      mode(normal);
    },
    steps: [focus("p"), "j", "i", "j", "Escape", "Escape", "d", "d"],
    seen: ["down", "insert", "normal", "clear", "dd"],
  },
  {
    name: "Vue watchEffect rebinding",
    setup() {
      const n = vueRef(0);
      watchEffect((clean) => {
        const at = n.value;
        clean(
          bindKeys(window, {
            j() {
              seen.push(at);
              n.value++;
            },
          }),
        );
      });
    },
    steps: ["j", "j", hold("j", 3)],
    seen: [0, 1, 2, 3, 4],
  },
  {
    name: "a web component rebinds its own keys in its shadow root",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "open" });
      root.innerHTML = "<p tabindex=0>a</p>";
      root.firstChild.focus();
      function step(n) {
        const unbind = bindKeys(root, {
          x: {
            stopPropagation: false,
            run() {
              seen.push(n);
              unbind();
              step(n + 1);
            },
          },
        });
      }
      step(0);
    },
    steps: ["x", "x"],
    seen: [0, 1],
  },
  {
    name: "a keymap that is bound anew at each keydown in a closed shadow root",
    html: "<div tabindex=-1></div>",
    setup() {
      const inner = $("div")
        .attachShadow({ mode: "closed" })
        .appendChild(Object.assign(document.createElement("p"), { tabIndex: 0 }));
      let unbind;
      const rebind = () => {
        unbind?.();
        unbind = bindKeys(window, { F2: note("F2"), "F3 F4": note("F3 F4") });
      };
      inner.addEventListener("keydown", rebind);
      rebind();
      inner.focus();
    },
    steps: ["F2", "F2", "F3", "F4"],
    seen: ["F2", "F2", "F3 F4"],
  },
  {
    name: "a keymap that is bound anew at each keydown in an open shadow root",
    html: "<div tabindex=-1></div>",
    setup() {
      const inner = $("div")
        .attachShadow({ mode: "open" })
        .appendChild(Object.assign(document.createElement("p"), { tabIndex: 0 }));
      let unbind;
      const rebind = () => {
        unbind?.();
        unbind = bindKeys(window, { F2: note("F2"), "F3 F4": note("F3 F4") });
      };
      inner.addEventListener("keydown", rebind);
      rebind();
      inner.focus();
    },
    steps: ["F2", "F2", "F3", "F4"],
    seen: ["F2", "F2", "F3 F4"],
  },
  {
    name: "bound anew in change of a checkbox that each key clicks",
    html: "<p tabindex=0>a</p><input type=checkbox>",
    setup() {
      let unbind;
      const rebind = () => {
        unbind?.();
        unbind = bindKeys(window, { F2: note("F2"), "F3 F4": note("F3 F4") });
      };
      $("input").addEventListener("change", rebind);
      $("p").addEventListener("keydown", () => $("input").click());
      rebind();
      $("p").focus();
    },
    steps: ["F2", "F2", "F3", "F4"],
    seen: ["F2", "F2", "F3 F4"],
  },
  {
    name: "an effect without deps, under an activity listener that sets state",
    setup() {
      function App() {
        const [, setPresses] = useState(0);
        useEffect(() => {
          const onKeydown = () => setPresses((n) => n + 1);
          document.addEventListener("keydown", onKeydown);
          return () => document.removeEventListener("keydown", onKeydown);
        }, []);
        useEffect(() => bindKeys(window, { j: note("j"), "$mod+s": note("save") }));
        return null;
      }
      mount(<App />);
    },
    steps: ["j", "j", "Control+s"],
    seen: ["j", "j", "save"],
  },
  {
    name: "a keymap that is bound again in a microtask",
    html: "<div id=w><p tabindex=0>x</p></div>",
    setup() {
      let n = 0;
      let unbind;
      const update = () => {
        unbind?.();
        const at = n;
        unbind = bindKeys($("#w"), { j: note(at) });
      };
      update();
      $("p").onkeydown = () => {
        n++;
        queueMicrotask(update);
      };
    },
    steps: [focus("p"), "j", "j"],
    seen: [1, 2],
  },
  {
    name: "a store's subscriber binds the new keymap and then unbinds the old",
    setup() {
      let unbind;
      const sync = () => {
        const old = unbind;
        unbind = bindKeys(window, { j: note("j") });
        old?.();
      };
      sync();
      document.addEventListener("keydown", sync);
    },
    steps: ["j", "j"],
    seen: ["j", "j"],
  },
  {
    name: "StrictMode's effect with an AbortController, under a wrapper's onKeyDown",
    setup() {
      function App() {
        const [n, setN] = useState(0);
        useEffect(() => {
          const controller = new AbortController();
          bindKeys(window, { e: note("edit") }, { signal: controller.signal });
          return () => controller.abort();
        }, [n]);
        return (
          <p tabIndex={0} onKeyDown={() => setN(n + 1)}>
            {n}
          </p>
        );
      }
      mount(
        <StrictMode>
          <App />
        </StrictMode>,
      );
    },
    steps: [focus("p"), "e", "e"],
    seen: ["edit", "edit"],
  },
  {
    name: "a view that is destroyed and made anew is not asked its condition afterwards",
    html: "<p tabindex=0>x</p>",
    setup() {
      class View {
        constructor() {
          this.model = { rows: [1] };
          this.off = bindKeys(window, { j: { run: note("j"), when: () => this.model.rows.length > 0 } });
        }
        destroy() {
          this.off();
          this.model = null;
        }
      }
      let view = new View();
      $("p").onkeydown = () => {
        view.destroy();
        view = new View();
      };
    },
    steps: [focus("p"), "j"],
    seen: ["j"],
  },
  {
    name: "an exclusive effect binds again at each key, and the page stays shut out",
    setup() {
      bindKeys(window, { j: note("page") });
      function App() {
        const [n, setN] = useState(0);
        useEffect(() => bindKeys(window, { x: note("x") }, { exclusive: true }), [n]);
        return (
          <p tabIndex={0} onKeyDown={() => setN(n + 1)}>
            {n}
          </p>
        );
      }
      mount(<App />);
    },
    steps: [focus("p"), "j", "x"],
    seen: ["x"],
  },
  {
    name: "a connected editor's listener makes the page bind again",
    html: "<iframe srcdoc='<p>x'></iframe>",
    setup() {
      let unbind;
      const sync = () => {
        unbind?.();
        unbind = bindKeys(window, { F2: note("save") });
      };
      sync();
      connectWindow($("iframe"));
      frames[0].document.addEventListener("keydown", sync);
    },
    steps: [intoFrame, "F2", "F2"],
    seen: ["save", "save"],
  },
  {
    name: "a connected editor's listener makes the page bind again, by a signal",
    html: "<iframe srcdoc='<p>x'></iframe>",
    setup() {
      let controller;
      const sync = () => {
        controller?.abort();
        controller = new AbortController();
        bindKeys(window, { F2: note("save") }, { signal: controller.signal });
      };
      sync();
      connectWindow($("iframe"));
      frames[0].document.addEventListener("keydown", sync);
    },
    steps: [intoFrame, "F2", "F2"],
    seen: ["save", "save"],
  },
];
