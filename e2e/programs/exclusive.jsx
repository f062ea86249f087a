// An exclusive keymap shuts out the page, and spares its own content.

import { bindKeys } from "keyfold";
import { useKeys } from "keyfold/react";
import { useKeys as useVueKeys } from "keyfold/vue";
import { Dialog as RadixDialog } from "radix-ui";
import { memo, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { createApp, h, ref as vueRef } from "vue";
import { $, app, mount, note, seen } from "./support/page.js";
import { focus, inPage, type, wait } from "./support/steps.js";

const open = inPage(() => flushSync(() => app.setOpen(true)));

export default [
  {
    name: "an exclusive dialog in the layout shuts out a route that came later",
    setup() {
      function Page() {
        useKeys({ Delete: note("delete") });
        return null;
      }
      function Dialog({ open }) {
        useKeys({ Escape: note("close") }, { exclusive: true, enabled: open });
        return null;
      }
      function App() {
        const [open, setOpen] = useState(false);
        const [route, setRoute] = useState(1);
        Object.assign(app, { setOpen, setRoute });
        return [<Page key={route} />, <Dialog key="dialog" open={open} />];
      }
      mount(<App />);
    },
    steps: [
      inPage(() => {
        flushSync(() => app.setRoute(2));
        flushSync(() => app.setOpen(true));
      }),
      "Delete",
      "Escape",
    ],
    seen: ["close"],
  },
  {
    name: "an exclusive keymap goes with its element",
    html: "<div></div>",
    setup() {
      bindKeys(window, { j: note("j") });
      bindKeys($("div"), { Escape() {} }, { exclusive: true });
    },
    steps: [inPage(() => $("div").remove()), "j"],
    seen: ["j"],
  },
  {
    name: "an exclusive dialog spares the children that open with it",
    setup() {
      function Body() {
        useKeys({ n: note("next") });
        return null;
      }
      function App() {
        const [open, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: open });
        return open && <Body />;
      }
      mount(<App />);
    },
    steps: [inPage(() => flushSync(() => app.setOpen(true))), "n"],
    seen: ["next"],
  },
  {
    name: "a dialog's second hook, its children and its passed children live",
    setup() {
      const Own = memo(() => useKeys({ b: note("b") }));
      function Passed() {
        useKeys({ c: note("c") });
        return null;
      }
      function Dialog({ children }) {
        const [open, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: open });
        useKeys({ a: note("a") }, { enabled: open });
        return [<Own key={1} />, children];
      }
      function App() {
        useKeys({ p: note("page") });
        return (
          <Dialog>
            <Passed />
          </Dialog>
        );
      }
      mount(<App />);
    },
    steps: [inPage(() => flushSync(() => app.setOpen(true))), "a", "b", "c", "p"],
    seen: ["a", "b", "c"],
  },
  {
    name: "two kept dialogs that open together, the later on top",
    setup() {
      function Dialog({ name, open }) {
        useKeys({ Escape: note(name) }, { exclusive: true, enabled: open });
        return null;
      }
      function App() {
        const [open, setOpen] = useState(false);
        app.setOpen = setOpen;
        return [<Dialog key={1} name="settings" open={open} />, <Dialog key={2} name="confirm" open={open} />];
      }
      mount(<App />);
    },
    steps: [wait(50), inPage(() => flushSync(() => app.setOpen(true))), "Escape"],
    seen: ["confirm"],
  },
  {
    name: "a kept confirm over a kept settings dialog, and back",
    setup() {
      function Dialog({ name }) {
        const [open, setOpen] = useState(false);
        app[name] = setOpen;
        useKeys(
          {
            Escape() {
              seen.push(name);
              setOpen(false);
            },
          },
          { exclusive: true, enabled: open },
        );
        return null;
      }
      function App() {
        useKeys({ j: note("j") });
        return [<Dialog key={1} name="a" />, <Dialog key={2} name="b" />];
      }
      mount(<App />);
    },
    steps: [
      wait(50),
      inPage(() => flushSync(() => app.a(true))),
      inPage(() => flushSync(() => app.b(true))),
      "Escape",
      "Escape",
      "j",
    ],
    seen: ["b", "a", "j"],
  },
  {
    name: "Vue slots in a kept dialog live",
    setup() {
      app.isOpen = vueRef(false);
      const List = {
        setup() {
          useVueKeys({ n: note("next") });
          return () => null;
        },
      };
      const Dialog = {
        setup(_, { slots }) {
          useVueKeys({ Escape() {} }, { exclusive: true, enabled: app.isOpen });
          return () => slots.default();
        },
      };
      createApp({
        setup() {
          useVueKeys({ p: note("page") });
          return () => h(Dialog, () => h(List));
        },
      }).mount("#root");
    },
    steps: [
      wait(50),
      inPage(() => {
        app.isOpen.value = true;
      }),
      wait(50),
      "n",
      "p",
    ],
    seen: ["next"],
  },
  {
    name: "a page whose list binds in an effect, with an inline handler, stays shut out",
    setup() {
      function List({ onDelete }) {
        useEffect(() => bindKeys(window, { Delete: onDelete }), [onDelete]);
        return null;
      }
      function Page() {
        useKeys({ r: note("refresh") });
        return (
          <List
            onDelete={() => {
              seen.push("delete");
            }}
          />
        );
      }
      function Confirm() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape: note("close") }, { exclusive: true, enabled: isOpen });
        return null;
      }
      mount(
        <div>
          <Confirm />
          <Page />
        </div>,
      );
    },
    steps: [wait(50), open, wait(50), "Delete", "r", "Escape"],
    seen: ["close"],
  },
  {
    name: "a page that declares a component inside itself keeps its draft, and stays shut out",
    setup() {
      function Page() {
        useKeys({ r: note("refresh") });
        function Editor() {
          useKeys({ Delete: note("delete") });
          return <input />;
        }
        return <Editor />;
      }
      function Help() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape: note("close") }, { exclusive: true, enabled: isOpen });
        return null;
      }
      mount(
        <div>
          <Help />
          <Page />
        </div>,
      );
    },
    steps: [
      wait(50),
      focus("input"),
      type("draft"),
      inPage(() => $("input").blur()),
      open,
      wait(50),
      "Delete",
      "Escape",
    ],
    seen: ["close"],
    effect: { of: () => $("input").value, is: "draft" },
  },
  {
    name: "a Radix dialog's wrapper with its form's hook in the portal",
    setup() {
      function Form() {
        useKeys({ F2: note("save") });
        return <button type="button">ok</button>;
      }
      function Page() {
        useKeys({ j: note("j") });
        return null;
      }
      function Edit() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ F1() {} }, { exclusive: true, enabled: isOpen });
        return (
          <RadixDialog.Root open={isOpen} onOpenChange={setOpen}>
            <RadixDialog.Portal>
              <RadixDialog.Content>
                <RadixDialog.Title>Edit</RadixDialog.Title>
                <Form />
              </RadixDialog.Content>
            </RadixDialog.Portal>
          </RadixDialog.Root>
        );
      }
      mount(
        <div>
          <Edit />
          <Page />
        </div>,
      );
    },
    steps: [wait(50), open, wait(100), "j", "F2", "Escape", wait(100), "j"],
    seen: ["save", "j"],
  },
  {
    name: "a Vue island opens over a React page",
    html: "<div id=v></div>",
    setup() {
      app.isOpen = vueRef(false);
      createApp({
        setup() {
          useVueKeys({ Escape() {} }, { exclusive: true, enabled: app.isOpen });
          return () => null;
        },
      }).mount("#v");
      function App() {
        useKeys({ j: note("j") });
        return null;
      }
      mount(<App />);
    },
    steps: [
      wait(50),
      inPage(() => {
        app.isOpen.value = true;
      }),
      wait(50),
      "j",
      inPage(() => {
        app.isOpen.value = false;
      }),
      wait(50),
      "j",
    ],
    seen: ["j"],
  },
  {
    name: "a cached panel is removed and put back",
    html: "<div tabindex=0>panel</div>",
    setup() {
      bindKeys(window, { j: note("j") });
      bindKeys($("div"), { x: note("x") });
      bindKeys($("div"), { Escape: note("close") }, { exclusive: true });
    },
    steps: [
      inPage(() => {
        app.panel = $("div");
        app.panel.remove();
      }),
      "j",
      inPage(() => {
        document.body.append(app.panel);
        app.panel.focus();
      }),
      "j",
      "x",
      "Escape",
    ],
    seen: ["j", "close"],
  },
];
