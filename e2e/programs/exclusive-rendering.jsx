// An exclusive hook takes effect as it commits, and makes no other component render.

import { defineKeymap, listCommands, runCommand } from "keyfold";
import { useCommands, useKeymap, useKeys } from "keyfold/react";
import { useKeys as useVueKeys } from "keyfold/vue";
import {
  Activity,
  act,
  lazy,
  memo,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { createApp, h, KeepAlive, ref as vueRef } from "vue";
import { $, app, mount, note, seen } from "./support/page.js";
import { click, inPage, wait } from "./support/steps.js";

const open = inPage(() => flushSync(() => app.setOpen(true)));
const close = inPage(() => flushSync(() => app.setOpen(false)));

export default [
  {
    name: "editing one of 1,000 memoized rows renders no other",
    setup() {
      app.edit = [];
      app.renders = 0;
      const Row = memo(({ i }) => {
        app.renders++;
        const [isEditing, setEditing] = useState(false);
        app.edit[i] = setEditing;
        useKeys({ Escape: () => setEditing(false) }, { exclusive: true, enabled: isEditing });
        return <li>{`row ${i}`}</li>;
      });
      mount(
        <ul>
          {Array.from({ length: 1000 }, (_, i) => (
            <Row key={i} i={i} />
          ))}
        </ul>,
      );
    },
    steps: [
      wait(50),
      inPage(() => {
        app.renders = 0;
        for (const i of [0, 1, 2]) {
          flushSync(() => app.edit[i](true));
          flushSync(() => app.edit[i](false));
        }
      }),
    ],
    effect: { of: () => app.renders, is: 6 },
  },
  {
    name: "a kept palette opens over 1,000 memoized rows and renders none",
    setup() {
      app.renders = 0;
      const Row = memo(() => {
        app.renders++;
        const target = useRef();
        useKeys({ Enter() {} }, { target });
        return (
          <li ref={target} tabIndex={-1}>
            row
          </li>
        );
      });
      function Palette() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        return null;
      }
      mount(
        <div>
          <Palette />
          {Array.from({ length: 1000 }, (_, i) => (
            <Row key={i} />
          ))}
        </div>,
      );
    },
    steps: [
      wait(50),
      inPage(() => {
        app.renders = 0;
      }),
      open,
    ],
    effect: { of: () => app.renders, is: 0 },
  },
  {
    name: "a dialog that mounts to open renders no row",
    setup() {
      app.renders = 0;
      const Row = memo(() => {
        app.renders++;
        useKeys({ j: note("j") });
        return null;
      });
      function Dialog() {
        useKeys({ Escape() {} }, { exclusive: true });
        return null;
      }
      function Host() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        return isOpen && <Dialog />;
      }
      mount(
        <div>
          <Host />
          {Array.from({ length: 100 }, (_, i) => (
            <Row key={i} />
          ))}
        </div>,
      );
    },
    steps: [
      wait(50),
      inPage(() => {
        app.renders = 0;
      }),
      open,
      "j",
    ],
    effect: { of: () => app.renders, is: 0 },
  },
  {
    name: "a drawer whose list fetches on opening, under Suspense, has its keys each time",
    setup() {
      let cached;
      const load = () => (cached ??= new Promise((done) => setTimeout(done, 50, ["a"])));
      function List({ isOpen }) {
        const [request, setRequest] = useState(null);
        useEffect(() => {
          if (isOpen) setRequest(load());
        }, [isOpen]);
        useKeys({ n: note("next") }, { enabled: isOpen });
        return <p>{request && use(request)}</p>;
      }
      function App() {
        const [isOpen, setOpen] = useState(false);
        useKeys({ Escape: () => setOpen(false) }, { exclusive: true, enabled: isOpen });
        return (
          <div>
            <button type="button" onClick={() => setOpen(true)}>
              Open
            </button>
            <Suspense fallback="…">
              <List isOpen={isOpen} />
            </Suspense>
          </div>
        );
      }
      mount(<App />);
    },
    steps: [wait(50), click("button"), wait(600), "n", "Escape", click("button"), wait(600), "n"],
    seen: ["next", "next"],
  },
  {
    name: "a dialog runs its list's command in an effect as it opens",
    setup() {
      const keymap = defineKeymap([{ key: "Home", command: "selectFirst" }]);
      function List({ isOpen }) {
        useKeymap(keymap, { commands: { selectFirst: note("first") }, enabled: isOpen });
        return null;
      }
      function App() {
        const [isOpen, setOpen] = useState(false);
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        useEffect(() => {
          if (isOpen) runCommand("selectFirst");
        }, [isOpen]);
        return (
          <div>
            <button type="button" onClick={() => setOpen(true)}>
              Open
            </button>
            <List isOpen={isOpen} />
          </div>
        );
      }
      mount(<App />);
    },
    steps: [wait(50), click("button"), wait(100)],
    seen: ["first"],
  },
  {
    name: "a mode's hint bar lists its commands in an effect as it opens",
    setup() {
      const keymap = defineKeymap([{ key: "c", command: "crop" }]);
      function App() {
        const [isOn, setOn] = useState(false);
        const [hints, setHints] = useState("");
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOn });
        useKeymap(keymap, { commands: { crop() {} }, enabled: isOn });
        useEffect(
          () =>
            setHints(
              listCommands()
                .filter((command) => command.enabled)
                .map((command) => command.command)
                .join(),
            ),
          [isOn],
        );
        return (
          <div>
            <button type="button" onClick={() => setOn(true)}>
              Edit
            </button>
            <p>{hints}</p>
          </div>
        );
      }
      mount(<App />);
    },
    steps: [wait(50), click("button"), wait(100)],
    effect: { of: () => $("p").textContent, is: "crop" },
  },
  {
    name: "a mode's hint bar lists its commands with useCommands",
    setup() {
      const keymap = defineKeymap([{ key: "c", command: "crop" }]);
      function Hints() {
        return (
          <p>
            {useCommands()
              .filter((command) => command.enabled)
              .map((command) => command.command)
              .join()}
          </p>
        );
      }
      function App() {
        const [isOn, setOn] = useState(false);
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOn });
        useKeymap(keymap, { commands: { crop() {} }, enabled: isOn });
        return (
          <div>
            <button type="button" onClick={() => setOn(true)}>
              Edit
            </button>
            <Hints />
          </div>
        );
      }
      mount(<App />);
    },
    steps: [wait(50), click("button"), wait(100)],
    effect: { of: () => $("p").textContent, is: "crop" },
  },
  {
    name: "a welcome dialog opens while the page still hydrates, and the server's article stays",
    reactVersions: [18, 19],
    setup() {
      let Body = () => <article>Article</article>;
      function Page() {
        useKeys({ j() {} });
        return (
          <Suspense fallback="Loading">
            <Body />
          </Suspense>
        );
      }
      function Welcome() {
        const [isOpen, setOpen] = useState(false);
        useEffect(() => setOpen(true), []);
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        return null;
      }
      const app = () => (
        <div>
          <Welcome />
          <Page />
        </div>
      );
      $("#root").innerHTML = renderToString(app());
      const Loaded = Body;
      Body = lazy(() => new Promise((done) => setTimeout(done, 3000, { default: Loaded })));
      hydrateRoot($("#root"), app(), { onRecoverableError: (error) => seen.push(error.message.slice(0, 30)) });
    },
    steps: [wait(300)],
    seen: [],
    effect: { of: () => $("#root").textContent, is: "Article" },
  },
  {
    name: "a test opens a kept dialog in act, and nothing warns",
    isDevelopment: true,
    async setup() {
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
      console.error = (value) => seen.push(value);
      function Page() {
        useKeys({ j: note("j") });
        return null;
      }
      function List() {
        useKeys({ n: note("next") });
        return null;
      }
      function Dialog() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        return <List />;
      }
      await act(async () =>
        createRoot($("#root")).render(
          <StrictMode>
            <Dialog />
            <Page />
          </StrictMode>,
        ),
      );
      act(() => app.setOpen(true));
    },
    steps: [wait(50), "j", "n"],
    seen: ["next"],
  },
  {
    name: "a dialog opened in a transition keeps its children and shuts out the page",
    setup() {
      function Page() {
        useKeys({ j: note("j") });
        return null;
      }
      function List() {
        useKeys({ n: note("next") });
        return null;
      }
      function Dialog() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        return <List />;
      }
      mount(
        <div>
          <Dialog />
          <Page />
        </div>,
      );
    },
    steps: [wait(50), inPage(() => startTransition(() => app.setOpen(true))), wait(100), "j", "n"],
    seen: ["next"],
  },
  {
    name: "a dialog opens during a pending navigation, and no fallback shows",
    setup() {
      function Page() {
        const [next, setNext] = useState(null);
        app.go = setNext;
        useKeys({ j: note("j") });
        return <p>{next ? use(next) : "Inbox"}</p>;
      }
      function Dialog() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys({ Escape() {} }, { exclusive: true, enabled: isOpen });
        return null;
      }
      mount(
        <div>
          <Dialog />
          <Suspense fallback="Loading">
            <Page />
          </Suspense>
        </div>,
      );
    },
    steps: [
      wait(50),
      inPage(() => startTransition(() => app.go(new Promise(() => {})))),
      wait(50),
      open,
      wait(50),
      "j",
    ],
    seen: [],
    effect: { of: () => [$("#root").textContent, $("p").checkVisibility()], is: ["Inbox", true] },
  },
  {
    name: "compiled components, whose options and children are memoized",
    setup() {
      const PAGE_KEYS = { j: note("j") };
      const LIST_KEYS = { n: note("next") };
      const DIALOG_KEYS = { Escape() {} };
      function Page() {
        useKeys(PAGE_KEYS);
        return null;
      }
      function List() {
        useKeys(LIST_KEYS);
        return null;
      }
      function Dialog() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        useKeys(
          DIALOG_KEYS,
          useMemo(() => ({ exclusive: true, enabled: isOpen }), [isOpen]),
        );
        return useMemo(() => <List />, []);
      }
      mount(
        <div>
          <Dialog />
          <Page />
        </div>,
      );
    },
    steps: [wait(50), open, "j", "n", close, "j"],
    seen: ["next", "j"],
  },
  {
    name: "exclusive follows a prop, with a child that renders with it",
    setup() {
      function Page() {
        useKeys({ j: note("j") });
        return null;
      }
      function List() {
        useKeys({ n: note("next") });
        return null;
      }
      function Panel() {
        const [isFull, setFull] = useState(false);
        app.setOpen = setFull;
        useKeys({ f() {} }, { exclusive: isFull });
        return <List />;
      }
      mount(
        <div>
          <Page />
          <Panel />
        </div>,
      );
    },
    steps: [wait(50), "j", open, "j", "n", close, "j"],
    seen: ["j", "next", "j"],
  },
  {
    name: "a dialog in an Activity, shown twice",
    setup() {
      function Page() {
        useKeys({ j: note("j") });
        return null;
      }
      function List() {
        useKeys({ n: note("next") });
        return null;
      }
      const Dialog = memo(() => {
        useKeys({ Escape() {} }, { exclusive: true });
        return <List />;
      });
      function App() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        return (
          <div>
            <Activity mode={isOpen ? "visible" : "hidden"}>
              <Dialog />
            </Activity>
            <Page />
          </div>
        );
      }
      mount(<App />);
    },
    steps: [wait(100), open, wait(50), "j", "n", close, wait(50), "j", open, wait(50), "j", "n"],
    seen: ["next", "j", "next"],
  },
  {
    name: "a Vue dialog before a kept-alive route renders no page, and shuts it out",
    setup() {
      app.isOpen = vueRef(false);
      app.renders = 0;
      const Page = {
        setup() {
          useVueKeys({ j: note("j") });
          return () => {
            app.renders++;
            return null;
          };
        },
      };
      const List = {
        setup() {
          useVueKeys({ n: note("next") });
          return () => null;
        },
      };
      const Dialog = {
        setup() {
          useVueKeys({ Escape() {} }, { exclusive: true, enabled: app.isOpen });
          return () => h(List);
        },
      };
      createApp({ render: () => [h(Dialog), h(KeepAlive, null, () => h(Page))] }).mount("#root");
    },
    steps: [
      wait(50),
      inPage(() => {
        app.isOpen.value = true;
      }),
      wait(50),
      "j",
      "n",
    ],
    seen: ["next"],
    effect: { of: () => app.renders, is: 1 },
  },
];
