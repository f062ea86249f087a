// A command that is given from a menu runs where the menu was opened.
import { bind, defineKeymap, runCommand } from "keyfold";
import { ContextMenu } from "radix-ui";
import { $, mount, note, seen } from "./support/page.js";
import { click, focus, inPage, wait } from "./support/steps.js";

const MENU = "<div id=menu popover role=menu><button id=item role=menuitem autofocus>Delete</button></div>";

/** Binds `delete` on each of these, and lets the menu's item run it. */
function deleteFromMenu(...selectors) {
  const keymap = defineKeymap([{ key: "Delete", command: "delete" }]);
  for (const selector of selectors) bind($(selector), keymap, { commands: { delete: note(selector) } });
  $("#item").onclick = () => runCommand("delete");
}

export default [
  {
    name: "an item in a row's own menu runs the row's command",
    html: `
      <div id=row>
        <button aria-haspopup=menu aria-expanded=true aria-controls=m></button>
        <ul id=m role=menu>
          <li tabindex=-1 role=menuitem>x</li>
        </ul>
      </div>`,
    setup() {
      const keymap = defineKeymap([{ key: "e", command: "archive" }]);
      bind($("#row"), keymap, { commands: { archive: note("row") } });
      bind(window, keymap, { commands: { archive: note("page") } });
    },
    steps: [
      focus("li"),
      inPage(() => {
        runCommand("archive");
      }),
    ],
    seen: ["row"],
  },
  {
    name: "a context menu in a row's popover gives its handler the row",
    html: `
      <div class=row data-id=7>
        <div popover>
          <ul role=menu>
            <li tabindex=-1 role=menuitem>x</li>
          </ul>
        </div>
      </div>`,
    setup() {
      $("[popover]").showPopover();
      bind(window, defineKeymap([{ key: "e", command: "archive", within: ".row" }]), {
        commands: { archive: (_, event) => void seen.push(event.target.closest(".row")?.dataset.id) },
      });
    },
    steps: [
      focus("li"),
      inPage(() => {
        runCommand("archive");
      }),
    ],
    seen: ["7"],
  },
  {
    name: "a Radix context menu's item runs the page's command",
    setup() {
      bind(window, defineKeymap([{ key: "e", command: "archive" }]), { commands: { archive: note("archive") } });
      mount(
        <ContextMenu.Root>
          <ContextMenu.Trigger id="t">row row row</ContextMenu.Trigger>
          <ContextMenu.Portal>
            <ContextMenu.Content>
              <ContextMenu.Item onSelect={() => runCommand("archive")}>Archive</ContextMenu.Item>
            </ContextMenu.Content>
          </ContextMenu.Portal>
        </ContextMenu.Root>,
      );
    },
    steps: [click("#t", { button: "right" }), wait(300), click("[role=menuitem]"), wait(100)],
    seen: ["archive"],
  },
  {
    name: "a row is its own menu's trigger, and the handler reads the target's id",
    html: `
      <div class=row data-id=7 tabindex=0 aria-haspopup=menu aria-expanded=true aria-controls=m>Mail<ul id=m role=menu>
          <li role=menuitem tabindex=-1>Archive</ul>
      </div>`,
    setup() {
      bind(window, defineKeymap([{ key: "e", command: "archive", within: ".row" }]), {
        commands: { archive: (_, event) => void seen.push(event.target.dataset.id) },
      });
    },
    steps: [
      focus("li"),
      inPage(() => {
        runCommand("archive");
      }),
    ],
    seen: ["7"],
  },
  {
    name: "a menu that commandfor opened runs its widget's command",
    html: `
      <div id=row>
        <button id=more commandfor=menu command=toggle-popover>More</button>
      </div>
      <div id=menu popover role=menu>
        <button id=item role=menuitem autofocus>Delete</button>
      </div>`,
    setup() {
      bind($("#row"), defineKeymap([{ key: "Delete", command: "delete" }]), { commands: { delete: note("delete") } });
      $("#item").onclick = () => runCommand("delete");
    },
    steps: [click("#more"), click("#item")],
    seen: ["delete"],
  },
  {
    name: "a button that closes a menu by commandfor is not what opened it",
    html: `
      <button commandfor=menu command=hide-popover>Close</button>
      <div id=row><button id=more commandfor=menu command=show-popover>More</button></div>
      ${MENU}`,
    setup: () => deleteFromMenu("#row"),
    steps: [click("#more"), click("#item")],
    seen: ["#row"],
  },
  {
    name: "a menu that every row opens by commandfor runs the list's command, and no row's",
    html: `
      <ul>
        <li id=first><button commandfor=menu command=toggle-popover>More</button>
        <li><button id=more commandfor=menu command=toggle-popover>More</button>
      </ul>
      ${MENU}`,
    setup: () => deleteFromMenu("#first", "ul"),
    steps: [click("#more"), click("#item")],
    seen: ["ul"],
  },
];
