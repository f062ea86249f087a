// The programs that the rules do not serve, as docs/dispatch.md lists them: each as it is, and with its way out.

import { bind, bindKeys, defineKeymap } from "keyfold";
import { useKeys } from "keyfold/react";
import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { $, app, mount, note, seen } from "./support/page.js";
import { focus, hold, inPage, wait } from "./support/steps.js";

function remountingList({ isBoundAbove }) {
  function List() {
    useKeys({ j: note("next") }, { enabled: !isBoundAbove });
    return null;
  }
  function App() {
    const [presses, setPresses] = useState(0);
    useKeys({ j: note("next") }, { enabled: isBoundAbove });
    return (
      <p tabIndex={0} onKeyDown={() => setPresses(presses + 1)}>
        <List key={presses} />
      </p>
    );
  }
  mount(<App />);
}

const PANEL = "<aside><ul tabindex=0><li>a</ul></aside>";

function panelThatStopsKeys({ own, when }) {
  $("aside").onkeydown = (event) => event.stopPropagation();
  bindKeys($("ul"), { "d d": note("delete row"), ...own });
  bindKeys(window, { d: { run: note("details"), when } });
}

const SEARCH = "<main><input><ul tabindex=0></ul></main>";

function searchAboveList({ first }) {
  const enter = () => {
    seen.push("enter");
    $("ul").focus();
  };
  bind($("input"), defineKeymap([{ key: "ArrowDown", command: first }]), { commands: { [first]: enter } });
  bind($("ul"), defineKeymap([{ key: "ArrowDown", command: "next" }]), { commands: { next: note("next") } });
}

const VIEWER = "<main><p tabindex=0>thumbnail</p><div role=dialog tabindex=-1>picture</div></main>";

function openViewer() {
  seen.push("open");
  $("[role=dialog]").focus();
}

function backButton({ repeat }) {
  const context = { hasSelection: true };
  const keymap = defineKeymap([
    { key: "Escape", command: "back", args: "selection", when: "hasSelection", repeat },
    { key: "Escape", command: "back", args: "page", when: "!hasSelection", repeat },
  ]);
  function back(from) {
    seen.push(from);
    context.hasSelection = false;
  }
  bind(window, keymap, { context, commands: { back } });
}

function dialogWithEffect({ isKept, priority }) {
  function Content() {
    useEffect(() => bindKeys(window, { n: note("next") }, { priority }), []);
    return null;
  }
  function Dialog({ isOpen }) {
    useKeys({ Escape: note("close") }, { exclusive: true, enabled: isOpen });
    return <Content />;
  }
  function App() {
    const [isOpen, setOpen] = useState(false);
    app.setOpen = setOpen;
    return (isKept || isOpen) && <Dialog isOpen={isOpen} />;
  }
  mount(<App />);
}
const openAndPress = [wait(50), inPage(() => flushSync(() => app.setOpen(true))), wait(50), "n"];

function buttonInClosedRoot({ inControls }) {
  $("div").attachShadow({ mode: "closed" }).appendChild(document.createElement("button")).focus();
  bindKeys(window, { j: { run: note("next"), inControls }, F1: note("help") });
}

const MENU = `
  <button aria-haspopup=menu aria-expanded=true aria-controls=menu>More</button>
  <ul id=menu role=menu><li role=menuitem tabindex=-1>Duplicate</ul>`;
const bindPanel = () => bindKeys($("aside"), { d: note("delete"), F1: note("help") });

const notice = (attribute) => `
  <main style='height:100vh'>Inbox</main>
  <div role=dialog ${attribute} style='position:fixed;left:40%;top:40%;width:20%'>We use cookies</div>`;
const bindPage = () => bindKeys(window, { j: { run: note("next"), when: "!inModal" }, F1: note("help") });

const TOAST = "<dialog><input></dialog><div popover=manual role=status>Saved</div>";

function toastOverDialog({ preventDefault }) {
  $("dialog").showModal();
  $("div").showPopover();
  bindKeys(window, { Escape: { run: () => seen.push("hide") && $("div").hidePopover(), preventDefault } });
}

export default [
  {
    name: "a component that remounts during a keydown misses that key",
    setup: () => remountingList({ isBoundAbove: false }),
    steps: [focus("p"), "j", inPage(note("|")), inPage(() => $("p").blur()), "j"],
    seen: ["|", "next"],
  },
  {
    name: "way out: bind above the component that remounts",
    setup: () => remountingList({ isBoundAbove: true }),
    steps: [focus("p"), "j"],
    seen: ["next"],
  },
  {
    name: "the page's d runs when a widget's d d comes to nothing, past the app's own stopPropagation",
    html: PANEL,
    setup: () => panelThatStopsKeys({}),
    steps: [focus("ul"), "d", wait(1200)],
    seen: ["details"],
  },
  {
    name: "way out: bind d in the widget too",
    html: PANEL,
    setup: () => panelThatStopsKeys({ own: { d() {} } }),
    steps: [focus("ul"), "d", wait(1200), "d", "d"],
    seen: ["delete row"],
  },
  {
    name: "way out: give the page's d a condition",
    html: PANEL,
    setup: () => panelThatStopsKeys({ when: (_, event) => !event.target.closest("aside") }),
    steps: [focus("ul"), "d", wait(1200), "d", "d"],
    seen: ["delete row"],
  },
  {
    name: "a held key stops at a binding of another command",
    html: SEARCH,
    setup: () => searchAboveList({ first: "enterList" }),
    steps: [focus("input"), hold("ArrowDown", 3)],
    seen: ["enter"],
  },
  {
    name: "way out: one command name",
    html: SEARCH,
    setup: () => searchAboveList({ first: "next" }),
    steps: [focus("input"), hold("ArrowDown", 3)],
    seen: ["enter", "next", "next"],
  },
  {
    name: "a held key stops at a dialog that it has opened",
    html: VIEWER,
    setup() {
      bindKeys($("p"), { ArrowRight: openViewer });
      bindKeys($("[role=dialog]"), { ArrowRight: note("next") });
    },
    steps: [focus("p"), hold("ArrowRight", 3)],
    seen: ["open"],
  },
  {
    name: "way out: one binding above the page and the dialog",
    html: VIEWER,
    setup() {
      bindKeys($("main"), { ArrowRight: ({ target }) => (target === $("p") ? openViewer() : seen.push("next")) });
    },
    steps: [focus("p"), hold("ArrowRight", 3)],
    seen: ["open", "next", "next"],
  },
  {
    name: "a held key goes on from one args of its command to the other",
    setup: () => backButton({ repeat: true }),
    steps: [hold("Escape", 2)],
    seen: ["selection", "page"],
  },
  {
    name: "way out: repeat: false",
    setup: () => backButton({ repeat: false }),
    steps: [hold("Escape", 2)],
    seen: ["selection"],
  },
  {
    name: "a dialog that is always mounted shuts out content that binds in an effect",
    setup: () => dialogWithEffect({ isKept: true }),
    steps: [...openAndPress, "Escape"],
    seen: ["close"],
  },
  {
    name: "way out: mount the dialog when it opens",
    setup: () => dialogWithEffect({ isKept: false }),
    steps: openAndPress,
    seen: ["next"],
  },
  {
    name: "way out: give the dialog's content a priority",
    setup: () => dialogWithEffect({ isKept: true, priority: 1 }),
    steps: openAndPress,
    seen: ["next"],
  },
  {
    name: "a button in a closed shadow root keeps letters from the page",
    html: "<div></div>",
    setup: () => buttonInClosedRoot({ inControls: false }),
    steps: ["j", "F1"],
    seen: ["help"],
  },
  {
    name: "way out: inControls",
    html: "<div></div>",
    setup: () => buttonInClosedRoot({ inControls: true }),
    steps: ["j"],
    seen: ["next"],
  },
  {
    name: "a panel that holds a menu's trigger and its list takes the letters of type-ahead",
    html: `<aside>${MENU}</aside>`,
    setup: bindPanel,
    steps: [focus("li"), "d"],
    seen: ["delete"],
  },
  {
    name: "way out: wrap the menu in an element of its own",
    html: `<aside><div>${MENU}</div></aside>`,
    setup: bindPanel,
    steps: [focus("li"), "d", "F1"],
    seen: ["help"],
  },
  {
    name: "a cookie notice in the middle of the window that says aria-modal is a modal",
    html: notice("aria-modal=true"),
    setup: bindPage,
    steps: ["j", "F1"],
    seen: ["help"],
  },
  {
    name: "way out: take aria-modal off",
    html: notice(""),
    setup: bindPage,
    steps: ["j"],
    seen: ["next"],
  },
  {
    name: "a dialog stays when the page's Escape hides a toast over it",
    html: TOAST,
    setup: () => toastOverDialog({}),
    steps: ["a", "Escape", wait(150)],
    seen: ["hide"],
    effect: { of: () => $("dialog").open, is: true },
  },
  {
    name: "way out: preventDefault: false",
    html: TOAST,
    setup: () => toastOverDialog({ preventDefault: false }),
    steps: ["a", "Escape", wait(150)],
    seen: ["hide"],
    effect: { of: () => $("dialog").open, is: false },
  },
];
