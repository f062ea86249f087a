// Only a focused element that may take text keeps letters from the page.

import { bindKeys } from "keyfold";
import { $, app, note, seen } from "./support/page.js";
import { clickAt, focus, inPage, type, wait } from "./support/steps.js";

export default [
  {
    name: "typing in a widget's closed shadow root is left alone",
    html: "<div></div>",
    setup() {
      app.field = $("div").attachShadow({ mode: "closed" }).appendChild(document.createElement("input"));
      app.field.focus();
      bindKeys(window, { j: note("next"), s: note("search"), F2: note("rename") });
    },
    steps: [type("just a test"), "F2"],
    seen: ["rename"],
    effect: { of: () => app.field.value, is: "just a test" },
  },
  {
    name: "a keydown that has a key and no code",
    setup() {
      bindKeys(window, { "?": note("help"), "$mod+/": note("comment"), "$mod+1": note("tab") });
      for (const fields of [
        { key: "?", shiftKey: true },
        { key: "/", ctrlKey: true },
        { key: "1", ctrlKey: true },
      ])
        document.body.dispatchEvent(Object.assign(new Event("keydown", { bubbles: true, cancelable: true }), fields));
    },
    seen: ["help", "comment", "tab"],
  },
  {
    name: "a scroller that Tab focused takes the page's keys",
    html: "<div style='height:60px;overflow:auto'><p style='height:600px'>a</p></div>",
    setup() {
      bindKeys(window, { j: note("j"), ArrowRight: note("right") });
    },
    steps: ["Tab", "j", "ArrowRight"],
    seen: ["j", "right"],
    effect: { of: () => document.activeElement.localName, is: "div" },
  },
  {
    name: "a focused scroller whose content gets short takes the page's keys",
    html: "<main style='height:60px;overflow:auto'><p style='height:600px'>a</p></main>",
    setup() {
      bindKeys(window, {
        j() {
          seen.push("j");
          $("p").style.height = "5px";
        },
      });
    },
    steps: ["Tab", "j", wait(200), "j", wait(200), "j"],
    seen: ["j", "j", "j"],
  },
  {
    name: "a clicked scroller",
    html: "<main style='height:60px;overflow:auto'><p style='height:600px'>a</p></main>",
    setup() {
      bindKeys(window, {
        j() {
          seen.push("j");
          $("p").style.height = "5px";
        },
      });
    },
    steps: [clickAt(30, 30), "j", wait(200), "j"],
    seen: ["j", "j"],
  },
  {
    name: "a skip link's target that gives its tabindex back",
    html: "<main>text</main>",
    setup() {
      const main = $("main");
      main.tabIndex = -1;
      main.focus();
      main.removeAttribute("tabindex");
      bindKeys(window, { j: note("j") });
    },
    steps: [wait(100), "j"],
    seen: ["j"],
  },
  {
    name: "a cell that stops being editable",
    html: "<div contenteditable>text</div>",
    setup() {
      bindKeys(window, {
        j: note("j"),
        Escape() {
          $("div").contentEditable = "false";
        },
      });
    },
    steps: [focus("div"), "Escape", wait(100), "j"],
    seen: ["j"],
  },
  {
    name: "a short overflow: scroll pane, reached by Tab or by script",
    html: `
      <main style='height:200px;overflow:scroll'>
        <p>a</p></main>
      <section style='height:200px;overflow:auto'>
        <p>a</p></section>`,
    setup() {
      bindKeys(window, { j: note("j") });
    },
    steps: ["Tab", "j", inPage(() => $("main").focus()), "j", inPage(() => $("section").focus()), "j"],
    seen: ["j", "j", "j"],
  },
  {
    name: "a focused scroller whose overflow is locked for a moment",
    html: "<main style='height:60px;overflow:auto'><p style='height:600px'>a</p></main>",
    setup() {
      bindKeys(window, {
        j() {
          seen.push("j");
          $("main").style.overflow = "hidden";
        },
      });
    },
    steps: ["Tab", "j", wait(200), "j"],
    seen: ["j", "j"],
  },
];
