// One Escape closes one layer, whether the page or the browser closes it.
import { bindKeys } from "keyfold";
import { useKeys } from "keyfold/react";
import { useKeys as useVueKeys } from "keyfold/vue";
import { useEffect, useRef, useState } from "react";
import { createApp, h, onMounted, Teleport, ref as vueRef } from "vue";
import { $, mount, note, seen } from "./support/page.js";
import { click, focus, hold, type, wait } from "./support/steps.js";

export default [
  {
    name: "the page's Escape closes only the top dialog",
    html: "<dialog id=a><button>a</button></dialog><dialog id=b><button>b</button></dialog>",
    setup() {
      const stack = [];
      const show = (dialog) => () => {
        stack.push(dialog);
        dialog.showModal();
      };
      bindKeys(window, { x: show($("#a")), y: show($("#b")), Escape: () => void stack.pop().close() });
    },
    steps: ["x", "y", "Escape", wait(200)],
    seen: [],
    effect: { of: () => [$("#a").open, $("#b").open], is: [true, false] },
  },
  {
    name: "the page's Escape closes a menu, and not the dialog around it",
    html: `
      <dialog>
        <button aria-haspopup=menu aria-expanded=true aria-controls=m>a</button>
        <ul id=m role=menu>
          <li tabindex=-1 role=menuitem>x</li>
        </ul>
      </dialog>`,
    setup() {
      $("dialog").showModal();
      bindKeys(
        window,
        {
          Escape: {
            run() {
              seen.push("close menu");
              $("button").focus();
              $("button").ariaExpanded = "false";
              $("ul").remove();
            },
            when: "menuOpen",
          },
        },
        { context: { menuOpen: true } },
      );
    },
    steps: [focus("li"), "Escape", wait(200)],
    seen: ["close menu"],
    effect: { of: () => $("dialog").open, is: true },
  },
  {
    name: "a dialog with closedby closes on Escape",
    html: "<dialog closedby=any><button>b</button></dialog>",
    setup() {
      $("dialog").show();
      bindKeys(window, { Escape: note("escape") });
    },
    steps: ["Escape", wait(200)],
    seen: ["escape"],
    effect: { of: () => $("dialog").open, is: false },
  },
  {
    name: "a dialog with closedby closes on Escape when nothing is bound",
    html: "<dialog closedby=any><button>b</button></dialog>",
    setup() {
      $("dialog").show();
    },
    steps: ["Escape", wait(200)],
    seen: [],
    effect: { of: () => $("dialog").open, is: false },
  },
  {
    name: "the page's Escape clears a selection and the dialog closes",
    html: "<dialog><button>a</button></dialog>",
    setup() {
      $("dialog").showModal();
      bindKeys(window, { Escape: note("clear") });
    },
    steps: ["Escape", wait(200)],
    seen: ["clear"],
    effect: { of: () => $("dialog").open, is: false },
  },
  {
    name: "a React dialog closed by the page's Escape",
    setup() {
      function App() {
        const [open, setOpen] = useState(true);
        const ref = useRef();
        useEffect(() => ref.current[open ? "showModal" : "close"](), [open]);
        useKeys({
          Escape() {
            seen.push("close");
            setOpen(false);
          },
        });
        return (
          <dialog ref={ref}>
            <button type="button" />
          </dialog>
        );
      }
      mount(<App />);
    },
    steps: ["Escape", wait(200)],
    seen: ["close"],
    effect: { of: () => $("dialog").open, is: false },
  },
  {
    name: "beside a dialog that is not modal, the page's Escape is prevented",
    html: "<input type=search value=abc><dialog open>x</dialog>",
    setup() {
      bindKeys(window, { Escape: note("esc") });
    },
    steps: [focus("input"), "Escape", wait(100)],
    seen: ["esc"],
    effect: { of: () => $("input").value, is: "abc" },
  },
  {
    name: "a held Escape closes a menu and not its dialog",
    html: "<dialog><button>a</button></dialog>",
    setup() {
      $("dialog").showModal();
      bindKeys($("dialog"), { Escape: note("menu") });
    },
    steps: [hold("Escape", 1), wait(200)],
    seen: ["menu"],
    effect: { of: () => $("dialog").open, is: true },
  },
  {
    name: "the page's Escape hides a field's tooltip, and the form's dialog stays",
    html: `
      <dialog>
        <input aria-describedby=t>
        <div id=t role=tooltip popover=manual>8 or more letters</div>
      </dialog>`,
    setup() {
      $("dialog").showModal();
      $("#t").showPopover();
      bindKeys(window, { Escape: () => $("#t").hidePopover() });
    },
    steps: [type("draft"), "Escape", wait(150)],
    effect: { of: () => [$("#t").matches(":popover-open"), $("dialog").open], is: [false, true] },
  },
  {
    name: "an emoji picker's hook closes it, and the compose dialog stays",
    setup() {
      function Picker({ onClose }) {
        const ref = useRef();
        useEffect(() => ref.current.showPopover(), []);
        useKeys({ Escape: onClose });
        return (
          <div ref={ref} popover="manual">
            emoji
          </div>
        );
      }
      function App() {
        const [isOn, setOn] = useState(false);
        return (
          <dialog>
            <textarea />
            <button type="button" aria-expanded={isOn} onClick={() => setOn(true)}>
              :)
            </button>
            {isOn && <Picker onClose={() => setOn(false)} />}
          </dialog>
        );
      }
      mount(<App />);
      $("dialog").showModal();
    },
    steps: [type("hello"), click("button"), "Escape", wait(150)],
    effect: { of: () => [!!$("[popover]"), $("dialog").open], is: [false, true] },
  },
  {
    name: "a Vue tooltip teleported to the body closes, and the dialog stays",
    setup() {
      createApp({
        setup() {
          const isOn = vueRef(true);
          useVueKeys(
            {
              Escape() {
                isOn.value = false;
              },
            },
            { enabled: isOn },
          );
          onMounted(() => {
            $("dialog").showModal();
            $("[popover]").showPopover();
          });
          return () =>
            h("dialog", [
              h("input"),
              isOn.value && h(Teleport, { to: "body" }, h("div", { popover: "manual", role: "tooltip" }, "Hint")),
            ]);
        },
      }).mount("#root");
    },
    steps: [wait(50), type("draft"), "Escape", wait(150)],
    effect: { of: () => [!!$("[popover]"), $("dialog").open], is: [false, true] },
  },
  {
    name: "a manual popover that is a menu closes, and the dialog stays",
    html: "<dialog><input><ul role=menu popover=manual><li role=menuitem>x</ul></dialog>",
    setup() {
      $("dialog").showModal();
      $("ul").showPopover();
      bindKeys(window, { Escape: () => $("ul").hidePopover() });
    },
    steps: ["a", "Escape", wait(150)],
    effect: { of: () => [$("ul").matches(":popover-open"), $("dialog").open], is: [false, true] },
  },
  {
    name: "a toast that stays up does not keep the dialog open",
    html: "<dialog><input></dialog><div popover=manual role=status>Saved</div>",
    setup() {
      $("dialog").showModal();
      $("div").showPopover();
      bindKeys(window, { Escape: note("clear") });
    },
    steps: ["a", "Escape", wait(150)],
    seen: ["clear"],
    effect: { of: () => $("dialog").open, is: false },
  },
];
