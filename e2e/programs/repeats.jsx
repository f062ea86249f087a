// A repeat goes to the command that took the press, wherever that command is bound.
import { bind, bindKeys, connectWindow, defineKeymap, watchKeystrokes } from "keyfold";
import { Keys, useKeymap } from "keyfold/react";
import { useKeymap as useVueKeymap } from "keyfold/vue";
import { useState } from "react";
import { createApp, h, ref as vueRef } from "vue";
import { $, mount, note, seen } from "./support/page.js";
import { down, focus, hold, up, wait } from "./support/steps.js";

export default [
  {
    name: "one binding goes on repeating when Shift joins it",
    setup() {
      bind(window, defineKeymap([{ key: ["w", "Shift+w"], command: "walk" }]), { commands: { walk: note("walk") } });
    },
    steps: [down("w"), down("Shift"), down("w"), down("w")],
    seen: ["walk", "walk", "walk"],
  },
  {
    name: "a held key that is forwarded to a list repeats",
    html: "<input><ul></ul>",
    setup() {
      const keymap = (command) => defineKeymap([{ key: "ArrowDown", command }]);
      bind($("input"), keymap("forward"), {
        commands: { forward: (_, event) => void $("ul").dispatchEvent(new KeyboardEvent("keydown", event)) },
      });
      bind($("ul"), keymap("next"), { commands: { next: note("next") } });
    },
    steps: [focus("input"), hold("ArrowDown", 3)],
    seen: ["next", "next", "next"],
  },
  {
    name: "ArrowDown goes from a search field's keymap into a list's keymap",
    html: "<input><ul tabindex=0></ul>",
    setup() {
      bindKeys($("input"), {
        ArrowDown() {
          seen.push("enter");
          $("ul").focus();
        },
      });
      bindKeys($("ul"), { ArrowDown: note("next") });
    },
    steps: [focus("input"), hold("ArrowDown", 4)],
    seen: ["enter", "next", "next", "next"],
  },
  {
    name: "rows with <Keys>, under a page that has the arrow too",
    setup() {
      bindKeys(window, { ArrowDown: note("page") });
      mount(
        [0, 1, 2, 3, 4].map((n) => (
          <Keys
            key={n}
            id={`r${n}`}
            tabIndex={0}
            keys={{
              ArrowDown() {
                seen.push(n);
                $(`#r${n + 1}`).focus();
              },
            }}
          />
        )),
      );
    },
    steps: [focus("#r0"), hold("ArrowDown", 4)],
    seen: [0, 1, 2, 3],
  },
  {
    name: "a held key in a closed shadow root's own keymap",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "closed" });
      root.innerHTML = "<p tabindex=0>a</p>";
      root.firstChild.focus();
      bindKeys(root, { ArrowDown: note("next"), j: note("j") });
    },
    steps: [hold("ArrowDown", 3), "j"],
    seen: ["next", "next", "next", "j"],
  },
  {
    name: "a closed shadow root's own keymap, when the page has a capture keymap",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "closed" });
      root.innerHTML = "<p tabindex=0>a</p>";
      root.firstChild.focus();
      bindKeys(root, { j: note("j") });
      watchKeystrokes(() => {});
      bindKeys(window, { F1() {} }, { capture: true });
    },
    steps: ["j", "j"],
    seen: ["j", "j"],
  },
  {
    name: "a held PageDown goes on turning pages after it focuses the reader's frame",
    html: "<iframe srcdoc='<p>x'></iframe>",
    setup() {
      connectWindow($("iframe"));
      bindKeys(window, {
        PageDown() {
          seen.push("turn");
          frames[0].focus();
        },
      });
    },
    steps: [hold("PageDown", 3)],
    seen: ["turn", "turn", "turn"],
  },
  {
    name: "rows that share a keymap, each enabled when active",
    setup() {
      const keymap = defineKeymap([{ key: "j", command: "next" }]);
      function Row({ n, at, set }) {
        useKeymap(keymap, {
          enabled: n === at,
          commands: {
            next() {
              seen.push(n);
              set(n + 1);
            },
          },
        });
        return null;
      }
      function App() {
        const [at, setAt] = useState(0);
        return [0, 1, 2, 3, 4].map((n) => <Row key={n} n={n} at={at} set={setAt} />);
      }
      mount(<App />);
    },
    steps: [hold("j", 4)],
    seen: [0, 1, 2, 3],
  },
  {
    name: "Vue result groups that share a keymap, each with when: active",
    setup() {
      const keymap = defineKeymap([{ key: "ArrowDown", command: "next", when: "active" }]);
      const at = vueRef(0);
      const Group = {
        props: ["n"],
        setup(props) {
          useVueKeymap(keymap, {
            context: () => ({ active: Math.floor(at.value / 2) === props.n }),
            commands: {
              next() {
                seen.push("ab"[props.n] + (at.value++ % 2));
              },
            },
          });
          return () => null;
        },
      };
      createApp({ render: () => [0, 1].map((n) => h(Group, { n })) }).mount("#root");
    },
    steps: [hold("ArrowDown", 4)],
    seen: ["a0", "a1", "b0", "b1"],
  },
  {
    name: "the page's next enters the list, whose own next goes on",
    html: "<ul><li tabindex=0>a<li tabindex=0>b<li tabindex=0>c<li tabindex=0>d</ul>",
    setup() {
      const keymap = defineKeymap([{ key: "j", command: "next" }]);
      bind(window, keymap, {
        commands: {
          next() {
            seen.push("enter");
            $("li").focus();
          },
        },
      });
      bind($("ul"), keymap, {
        commands: {
          next(_, event) {
            seen.push(event.target.textContent);
            event.target.nextSibling.focus();
          },
        },
      });
    },
    steps: [hold("j", 3)],
    seen: ["enter", "a", "b"],
  },
  {
    name: "zoom has a finer step below 100%, as one command with two args",
    setup() {
      let zoom = 150;
      bind(
        window,
        defineKeymap([
          { key: "-", command: "zoom", args: { by: -25 }, when: "large" },
          { key: "-", command: "zoom", args: { by: -10 }, when: "!large" },
        ]),
        { context: () => ({ large: zoom > 100 }), commands: { zoom: ({ by }) => void seen.push((zoom += by)) } },
      );
    },
    steps: [hold("-", 4)],
    seen: [125, 100, 90, 80],
  },
  {
    name: "a tree's ArrowLeft has one command, that collapses or goes to the parent by its args",
    setup() {
      let open = true;
      bind(
        window,
        defineKeymap([
          { key: "ArrowLeft", command: "tree", args: "collapse", when: "open" },
          { key: "ArrowLeft", command: "tree", args: "parent", when: "!open" },
        ]),
        {
          context: () => ({ open }),
          commands: {
            tree(value) {
              seen.push(value);
              open = !open;
            },
          },
        },
      );
    },
    steps: [hold("ArrowLeft", 3)],
    seen: ["collapse", "parent", "collapse"],
  },
  {
    name: "Shift makes a held nudge larger and lets it go again",
    setup() {
      bind(
        window,
        defineKeymap([
          { key: "ArrowRight", command: "nudge", args: 1 },
          { key: "Shift+ArrowRight", command: "nudge", args: 10 },
        ]),
        { commands: { nudge: (value) => void seen.push(value) } },
      );
    },
    steps: [down("ArrowRight"), down("Shift"), down("ArrowRight"), up("Shift"), down("ArrowRight"), up("ArrowRight")],
    seen: [1, 10, 1],
  },
  {
    name: "in a dialog, a held Tab wraps at the last button, which has the keymap",
    html: `
      <div role=dialog>
        <button id=a>a</button>
        <button>b</button>
        <button id=c>c</button>
      </div>
      <button id=out>out</button>`,
    setup() {
      bindKeys($("#c"), {
        Tab() {
          seen.push("wrap");
          $("#a").focus();
        },
      });
    },
    steps: [focus("#a"), hold("Tab", 3)],
    seen: ["wrap"],
    effect: { of: () => document.activeElement.id, is: "a" },
  },
  {
    name: "in a dialog, a held Tab wraps by a keymap with within",
    html: `
      <div role=dialog>
        <button id=a>a</button>
        <button>b</button>
        <button id=c>c</button>
      </div>
      <button id=out>out</button>`,
    setup() {
      bindKeys($("div"), {
        Tab: {
          within: "#c",
          run() {
            seen.push("wrap");
            $("#a").focus();
          },
        },
      });
    },
    steps: [focus("#a"), hold("Tab", 3)],
    seen: ["wrap"],
    effect: { of: () => document.activeElement.id, is: "a" },
  },
  {
    name: "a throttling condition lets a held key through",
    setup() {
      let last = -1e3;
      const ready = () => performance.now() - last > 80 && !!(last = performance.now());
      bindKeys(window, { f: { run: note("fire"), when: ready } });
    },
    steps: [down("f"), wait(120), down("f"), wait(120), down("f"), up("f")],
    seen: ["fire", "fire", "fire"],
  },
  {
    name: "a keystroke overlay is told of each repeat once",
    setup() {
      bindKeys(window, { j() {} });
      watchKeystrokes(note(1));
    },
    steps: [hold("j", 3), wait(50)],
    seen: [1, 1, 1],
  },
];
