// A repeat never goes to a binding that lost the press, to another command, or into a new dialog.
import { bind, bindKeys, defineKeymap } from "keyfold";
import { useKeymap } from "keyfold/react";
import { useState } from "react";
import { $, mount, note, seen } from "./support/page.js";
import { down, focus, hold, up } from "./support/steps.js";

export default [
  {
    name: "a held Enter does not confirm the question that it raised",
    html: "<p tabindex=0>row</p><div role=alertdialog tabindex=-1>Sure?</div>",
    setup() {
      bindKeys($("p"), {
        Enter() {
          seen.push("ask");
          $("div").focus();
        },
      });
      bindKeys($("div"), { Enter: note("confirm") });
    },
    steps: [focus("p"), hold("Enter", 4)],
    seen: ["ask"],
  },
  {
    name: "letting go of Shift under a held $ does not run 4",
    chromiumOnly: "Firefox's driver takes $ and 4 for two keys",
    setup() {
      bindKeys(window, { $: note("$"), 4: note("4") });
    },
    steps: [down("Shift"), down("Digit4"), up("Shift"), down("Digit4"), up("Digit4")],
    seen: ["$"],
  },
  {
    name: "Escape closes the inner panel and not the outer, both named close",
    setup() {
      const keymap = defineKeymap([{ key: "Escape", command: "close" }]);
      const context = { open: true };
      bind(window, keymap, { commands: { close: note("outer") } });
      bind(window, keymap, {
        enabled: () => context.open,
        commands: {
          close() {
            context.open = false;
            seen.push("inner");
          },
        },
      });
    },
    steps: [hold("Escape", 3)],
    seen: ["inner"],
  },
  {
    name: "Escape with bindKeys closes the top layer only, which unbinds",
    setup() {
      bindKeys(window, { Escape: note("outer") });
      const unbind = bindKeys(window, {
        Escape() {
          seen.push("inner");
          unbind();
        },
      });
    },
    steps: [hold("Escape", 3)],
    seen: ["inner"],
  },
  {
    name: "Escape closes the top of two dialogs that share a keymap",
    setup() {
      const keymap = defineKeymap([{ key: "Escape", command: "close" }]);
      function Dialog({ id, name, children }) {
        const [open, setOpen] = useState(true);
        return (
          open && (
            <Open
              id={id}
              close={() => {
                seen.push(name);
                setOpen(false);
              }}
            >
              {children}
            </Open>
          )
        );
      }
      function Open({ id, close, children }) {
        useKeymap(keymap, { commands: { close } });
        return (
          <div id={id} role="dialog" tabIndex={-1}>
            {children}
          </div>
        );
      }
      mount(
        <Dialog id="outer" name="draft">
          <Dialog id="inner" name="confirm" />
        </Dialog>,
      );
    },
    steps: [focus("#inner"), hold("Escape", 3)],
    seen: ["confirm"],
  },
  {
    name: "ArrowDown at a list's end does not go on to the page's move",
    html: "<ul tabindex=0></ul>",
    setup() {
      const context = { left: 2 };
      bind($("ul"), defineKeymap([{ key: "ArrowDown", command: "next", when: "left > 0" }]), {
        context,
        commands: {
          next() {
            context.left--;
            seen.push("item");
          },
        },
      });
      bind(window, defineKeymap([{ key: "ArrowDown", command: "next" }]), { commands: { next: note("message") } });
    },
    steps: [focus("ul"), hold("ArrowDown", 4)],
    seen: ["item", "item"],
  },
  {
    name: "the last slide's ArrowRight opens a dialog, whose ArrowRight leaves the course",
    html: "<p tabindex=0>slide</p><div role=dialog tabindex=-1>Next lesson?</div>",
    setup() {
      bindKeys($("p"), {
        ArrowRight() {
          seen.push("ask");
          $("div").focus();
        },
      });
      bindKeys($("div"), { ArrowRight: note("leave") });
    },
    steps: [focus("p"), hold("ArrowRight", 3)],
    seen: ["ask"],
  },
];
