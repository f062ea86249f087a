// A held key that no binding has any longer goes back to the browser only if it went down in a text field.
// Then it may move anywhere, and delete in that field.

import { EditorView, minimalSetup } from "codemirror";
import { bindKeys, connectWindow, PASS } from "keyfold";
import { Keys, useKeys } from "keyfold/react";
import { ToggleGroup } from "radix-ui";
import { useState } from "react";
import { $, app, mount, note, seen } from "./support/page.js";
import { down, focus, hold, inPage, up, wait } from "./support/steps.js";

export default [
  {
    name: "an arrow crosses into the next field and goes on moving the caret",
    html: "<div><input id=a value=ab><input id=b value=cdefgh></div>",
    setup() {
      bindKeys($("div"), {
        ArrowRight: {
          inControls: true,
          when: (_, event) => event.target.selectionStart === event.target.value.length,
          run() {
            seen.push("next");
            $("#b").focus();
            $("#b").setSelectionRange(0, 0);
          },
        },
      });
    },
    steps: [focus("#a"), "End", hold("ArrowRight", 4)],
    seen: ["next"],
    effect: { of: () => $("#b").selectionStart, is: 3 },
  },
  {
    name: "ArrowDown goes from a search field into a Radix list, and on down it",
    setup() {
      mount(
        <div>
          <Keys as="input" keys={{ ArrowDown: () => $("[data-v=a]").focus() }} />
          <ToggleGroup.Root type="single" orientation="vertical">
            {[..."abcde"].map((value) => (
              <ToggleGroup.Item key={value} value={value} data-v={value}>
                {value}
              </ToggleGroup.Item>
            ))}
          </ToggleGroup.Root>
        </div>,
      );
    },
    steps: [
      focus("input"),
      down("ArrowDown"),
      wait(60),
      down("ArrowDown"),
      wait(60),
      down("ArrowDown"),
      wait(60),
      up("ArrowDown"),
    ],
    seen: [],
    effect: { of: () => document.activeElement.textContent, is: "c" },
  },
  {
    name: "Backspace removes a list's marker, and then passes",
    html: "<textarea></textarea>",
    setup() {
      const field = $("textarea");
      field.value = "milk!\n- ";
      field.setSelectionRange(9, 9);
      bindKeys(field, {
        Backspace() {
          if (!field.value.endsWith("- ")) return PASS;
          field.value = field.value.slice(0, -2);
        },
      });
    },
    steps: [focus("textarea"), hold("Backspace", 4)],
    seen: [],
    effect: { of: () => $("textarea").value, is: "mil" },
  },
  {
    name: "CodeMirror goes on deleting after a keymap has taken the first Backspace",
    setup() {
      app.cm = new EditorView({
        doc: "abcdef@ann",
        extensions: minimalSetup,
        parent: $("#root"),
        selection: { anchor: 10 },
      });
      app.cm.focus();
      bindKeys(
        $("#root"),
        {
          Backspace: {
            inControls: true,
            when: () => app.cm.state.doc.toString().endsWith("@ann"),
            run() {
              seen.push("chip");
              app.cm.dispatch({ changes: { from: 6, to: 10 } });
            },
          },
        },
        { capture: true },
      );
    },
    steps: [hold("Backspace", 4), wait(100)],
    seen: ["chip"],
    effect: { of: () => app.cm.state.doc.toString(), is: "abc" },
  },
  {
    name: "a held / in the frame types nothing in the React search that it opens",
    setup() {
      function App() {
        const [open, setOpen] = useState(false);
        useKeys({ "/": () => setOpen(true) });
        return [<iframe key={1} ref={connectWindow} srcDoc="<p>a" />, open && <input key={2} autoFocus />];
      }
      mount(<App />);
    },
    steps: [wait(300), inPage(() => frames[0].focus()), hold("/", 4)],
    seen: [],
    effect: { of: () => $("input").value, is: "" },
  },
  {
    name: "in a dialog, a field stops Backspace until it is empty, and then the chips go",
    html: "<div role=dialog><input value=a></div>",
    setup() {
      $("input").onkeydown = (event) => event.target.value && event.stopPropagation();
      bindKeys($("div"), { Backspace: { run: note("chip"), inControls: true } });
    },
    steps: [focus("input"), "End", hold("Backspace", 3)],
    seen: ["chip", "chip"],
  },
  {
    name: "Backspace that goes back a step does not erase the field that it comes to",
    html: "<input value=Alice><p tabindex=0>Review</p>",
    setup() {
      bindKeys(window, {
        Backspace() {
          seen.push("back");
          $("input").focus();
          $("input").setSelectionRange(5, 5);
        },
      });
    },
    steps: [focus("p"), hold("Backspace", 4)],
    seen: ["back"],
    effect: { of: () => $("input").value, is: "Alice" },
  },
  {
    name: "Delete empties a list, and leaves the draft that then gets focus",
    html: "<ul><li tabindex=0>a<li tabindex=0>b</ul><input value=draft>",
    setup() {
      bindKeys($("ul"), {
        Delete(event) {
          seen.push(event.target.textContent);
          event.target.remove();
          ($("li") ?? $("input")).focus();
          $("input").setSelectionRange(0, 0);
        },
      });
    },
    steps: [focus("li"), hold("Delete", 5)],
    seen: ["a", "b"],
    effect: { of: () => $("input").value, is: "draft" },
  },
  {
    name: "ArrowDown goes down a settings list and does not change the select that it comes to",
    html: "<div><button>a</button><select><option>en<option>de<option>fr</select></div>",
    setup() {
      bindKeys($("div"), {
        ArrowDown(event) {
          seen.push("next");
          event.target.nextSibling.focus();
        },
      });
    },
    steps: [focus("button"), hold("ArrowDown", 3)],
    seen: ["next"],
    effect: { of: () => $("select").value, is: "en" },
  },
  {
    name: "a game that ends under a held arrow does not scroll the page",
    html: "<div style='height:4000px'>game</div>",
    setup() {
      bindKeys(window, { ArrowDown: { run: note("drop"), when: () => seen.length < 2 } });
    },
    steps: [hold("ArrowDown", 6), wait(300)],
    seen: ["drop", "drop"],
    effect: { of: () => scrollY, is: 0 },
  },
];
