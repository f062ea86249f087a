// A keymap on the parent of a popup's trigger is that widget's own.
// A closed popup's button keeps its keys from it all the same, unless it binds ArrowDown.
import { bind, bindKeys, defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { Keys, useKeys } from "keyfold/react";
import { useKeys as useVueKeys } from "keyfold/vue";
import { DropdownMenu, Dialog as RadixDialog, Select } from "radix-ui";
import { useRef, useState } from "react";
import { createApp, h, ref as vueRef } from "vue";
import { $, mount, note, seen } from "./support/page.js";
import { focus, type, wait } from "./support/steps.js";

export default [
  {
    name: "a dropdown's wrapper opens it with an arrow",
    html: "<div><button aria-haspopup=listbox aria-expanded=false>b</button></div>",
    setup() {
      bindKeys($("div"), { ArrowDown: note("open") });
    },
    steps: [focus("button"), "ArrowDown"],
    seen: ["open"],
  },
  {
    name: "Enter on a card's Radix dialog button opens the dialog",
    setup() {
      mount(
        <Keys keys={{ Enter: note("open card"), F2: note("rename") }}>
          <a href="#">Title</a>
          <RadixDialog.Root>
            <RadixDialog.Trigger>Delete</RadixDialog.Trigger>
            <RadixDialog.Portal>
              <RadixDialog.Content aria-describedby={undefined}>
                <RadixDialog.Title>Sure?</RadixDialog.Title>
              </RadixDialog.Content>
            </RadixDialog.Portal>
          </RadixDialog.Root>
        </Keys>,
      );
    },
    steps: [focus("button"), "F2", "Enter", wait(200)],
    seen: ["rename"],
    effect: { of: () => !!$("[role=dialog]"), is: true },
  },
  {
    name: "Space on a player's menu button opens the menu",
    html: `
      <div id=player>
        <video></video>
        <button>Play</button>
        <button id=m aria-haspopup=menu aria-expanded=false>Speed</button>
      </div>`,
    setup() {
      $("#m").onclick = note("menu");
      bindKeys($("#player"), { Space: note("play") });
    },
    steps: [focus("#m"), "Space"],
    seen: ["menu"],
  },
  {
    name: "a letter on a panel's Radix Select picks, and runs nothing",
    setup() {
      mount(
        <Keys keys={{ d: note("delete issue") }}>
          <h2>Issue</h2>
          <Select.Root defaultValue="todo" onValueChange={(value) => seen.push(value)}>
            <Select.Trigger>
              <Select.Value />
            </Select.Trigger>
            <Select.Portal>
              <Select.Content>
                <Select.Viewport>
                  {["todo", "done"].map((value) => (
                    <Select.Item key={value} value={value}>
                      <Select.ItemText>{value}</Select.ItemText>
                    </Select.Item>
                  ))}
                </Select.Viewport>
              </Select.Content>
            </Select.Portal>
          </Select.Root>
        </Keys>,
      );
    },
    steps: [wait(100), focus("button"), "d", wait(100)],
    seen: ["done"],
  },
  {
    name: "a row that is named by within leaves Enter to its menu button",
    html: "<ul><li class=row><a href=#>Title</a><button aria-haspopup=menu>…</button></li></ul>",
    setup() {
      $("button").onclick = note("menu");
      bindKeys(window, { Enter: { run: note("open row"), within: ".row" } });
    },
    steps: [focus("button"), "Enter"],
    seen: ["menu"],
  },
  {
    name: "a row with a tabindex leaves Enter to its menu button",
    html: "<div tabindex=0><button aria-haspopup=menu>…</button></div>",
    setup() {
      $("button").onclick = note("menu");
      bindKeys($("div"), { Enter: note("open row") });
    },
    steps: [focus("button"), "Enter"],
    seen: ["menu"],
  },
  {
    name: "the app's root div leaves Enter to a menu button that is its child",
    html: "<div id=app><button aria-haspopup=true>Account</button><main></main></div>",
    setup() {
      $("button").onclick = note("menu");
      bindKeys($("#app"), { Enter: note("open message") });
    },
    steps: [focus("button"), "Enter"],
    seen: ["menu"],
  },
  {
    name: "a tag field's wrapper adds a tag on Enter",
    html: `
      <div id=w>
        <span>red</span>
        <input role=combobox aria-expanded=false list=l>
        <datalist id=l>
          <option>green</datalist>
      </div>`,
    setup() {
      bindKeys($("#w"), {
        Enter() {
          seen.push(`add ${$("input").value}`);
        },
        Escape: note("clear"),
      });
    },
    steps: [focus("input"), type("blue"), "Enter"],
    seen: ["add blue"],
  },
  {
    name: "a date field's wrapper commits on Enter, and opens on Alt+ArrowDown",
    html: "<div id=w><input role=combobox aria-haspopup=dialog aria-expanded=false></div>",
    setup() {
      bindKeys($("#w"), { Enter: note("commit"), "Alt+ArrowDown": note("open"), Escape: note("close") });
    },
    steps: [focus("input"), type("1/2"), "Enter", "Alt+ArrowDown"],
    seen: ["commit", "open"],
  },
  {
    name: "a reaction picker that runs sideways picks on Enter",
    html: `
      <div id=w>
        <button aria-haspopup=menu aria-expanded=true aria-controls=m>React</button>
        <div id=m role=menu aria-orientation=horizontal>
          <span role=menuitem>+1</span>
        </div>
      </div>`,
    setup() {
      $("button").onclick = note("toggle");
      bindKeys($("#w"), { ArrowRight: note("next"), ArrowLeft: note("previous"), Enter: note("pick") });
    },
    steps: [focus("button"), "ArrowRight", "Enter"],
    seen: ["next", "pick"],
  },
  {
    name: "a select's wrapper opens it, and its list has the arrows",
    html: `
      <div id=w>
        <div role=combobox tabindex=0 aria-expanded=false aria-controls=m>Low</div>
        <ul id=m role=listbox tabindex=-1 hidden>
          <li role=option>High</ul>
      </div>`,
    setup() {
      const show = () => {
        seen.push("open");
        $("ul").hidden = false;
        $("ul").focus();
      };
      bindKeys($("#w"), { Enter: show, Space: show, Escape: note("close") });
      bindKeys($("ul"), { ArrowDown: note("next"), Enter: note("pick") });
    },
    steps: [focus("[role=combobox]"), "Enter", "ArrowDown"],
    seen: ["open", "next"],
  },
  {
    name: "a React select binds its arrows only while it is open",
    setup() {
      function App() {
        const [isOpen, setOpen] = useState(false);
        const show = () => {
          seen.push("open");
          setOpen(true);
        };
        return (
          <Keys
            keys={
              isOpen
                ? { ArrowDown: note("next"), Enter: note("pick"), Escape: () => setOpen(false) }
                : { Enter: show, Space: show }
            }
          >
            <div role="combobox" tabIndex={0} aria-expanded={isOpen}>
              Low
            </div>
          </Keys>
        );
      }
      mount(<App />);
    },
    steps: [focus("[role=combobox]"), "Enter", "ArrowDown", "Enter"],
    seen: ["open", "next", "pick"],
  },
  {
    name: "a person moves a combobox's next to Control+j, and Enter still picks",
    html: "<div id=w><input role=combobox aria-expanded=true></div>",
    setup() {
      const keymap = createUserKeymap(
        defineKeymap([
          { key: "ArrowDown", command: "next" },
          { key: "Enter", command: "pick" },
        ]),
        { storageKey: "keys", storage: { getItem: () => null, setItem() {} } },
      );
      bind($("#w"), keymap, { commands: { next: note("next"), pick: note("pick") } });
      keymap.rebind("next", "Control+j");
    },
    steps: [focus("input"), "Control+j", "Enter"],
    seen: ["next", "pick"],
  },
  {
    name: "a menu's wrapper has letters for its items, and the menu has the arrows",
    html: `
      <div id=w>
        <button aria-haspopup=menu aria-expanded=true aria-controls=m>More</button>
        <ul id=m role=menu>
          <li role=menuitem tabindex=-1>Rename (r)</ul>
      </div>`,
    setup() {
      bindKeys($("#w"), { r: note("rename"), Escape: note("close") });
      bindKeys($("ul"), { ArrowDown: note("next") });
    },
    steps: [focus("li"), "ArrowDown", "r"],
    seen: ["next", "rename"],
  },
  {
    name: "a chat box with mentions sends on Enter and edits the last on ArrowUp",
    html: `
      <div id=w>
        <textarea aria-haspopup=listbox aria-autocomplete=list></textarea>
        <button>Send</button>
      </div>`,
    setup() {
      bindKeys($("#w"), { Enter: note("send"), ArrowUp: note("edit last") });
    },
    steps: [focus("textarea"), "ArrowUp", type("hi"), "Enter"],
    seen: ["edit last", "send"],
  },
  {
    name: "a Vue search box has Enter on its root, and arrows on its input",
    setup() {
      createApp({
        setup() {
          const box = vueRef();
          const field = vueRef();
          useVueKeys({ Enter: note("search") }, { target: box });
          useVueKeys({ ArrowDown: note("next") }, { target: field });
          return () => h("div", { ref: box }, h("input", { ref: field, role: "combobox" }));
        },
      }).mount("#root");
    },
    steps: [wait(50), focus("input"), "ArrowDown", "Enter"],
    seen: ["next", "search"],
  },
  {
    name: "a button select opens on click or Enter, and binds arrows only while open",
    setup() {
      function App() {
        const [isOpen, setOpen] = useState(false);
        const show = () => {
          seen.push("open");
          setOpen(true);
        };
        return (
          <Keys keys={isOpen ? { ArrowDown: note("next"), Enter: note("pick") } : { Enter: show }}>
            <button type="button" aria-haspopup="listbox" aria-expanded={isOpen} onClick={show}>
              Low
            </button>
          </Keys>
        );
      }
      mount(<App />);
    },
    steps: [focus("button"), "Enter", "ArrowDown", "Enter"],
    seen: ["open", "next", "pick"],
  },
  {
    name: "a whole combobox on its wrapper",
    html: "<div id=w><input role=combobox aria-expanded=true></div>",
    setup() {
      bindKeys($("#w"), { ArrowDown: note("next"), ArrowUp: note("previous"), Enter: note("pick"), a: note("a") });
    },
    steps: [focus("input"), "a", "ArrowDown", "ArrowUp", "Enter"],
    seen: ["next", "previous", "pick"],
    effect: { of: () => $("input").value, is: "a" },
  },
  {
    name: "a dropdown with one hook for closed and one for open",
    setup() {
      function App() {
        const [isOpen, setOpen] = useState(false);
        const target = useRef();
        useKeys(
          {
            Enter() {
              seen.push("open");
              setOpen(true);
            },
          },
          { target, enabled: !isOpen },
        );
        useKeys({ ArrowDown: note("next"), Enter: note("pick") }, { target, enabled: isOpen });
        return (
          <div ref={target}>
            <button type="button" aria-haspopup="listbox" aria-expanded={isOpen}>
              Low
            </button>
          </div>
        );
      }
      mount(<App />);
    },
    steps: [focus("button"), "Enter", "ArrowDown", "Enter"],
    seen: ["open", "next", "pick"],
  },
  {
    name: "a toolbar with j and k leaves Enter to its Radix menu button",
    setup() {
      mount(
        <Keys keys={{ Enter: note("open mail"), j: note("j") }}>
          <DropdownMenu.Root onOpenChange={(isOpen) => seen.push(`menu ${isOpen}`)}>
            <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
            <DropdownMenu.Portal>
              <DropdownMenu.Content>
                <DropdownMenu.Item>x</DropdownMenu.Item>
              </DropdownMenu.Content>
            </DropdownMenu.Portal>
          </DropdownMenu.Root>
        </Keys>,
      );
    },
    steps: [focus("button"), "Enter", wait(50)],
    seen: ["menu true"],
  },
];
