// A keymap that is first bound during a keydown starts with the next one, whatever hides that keydown from it.

import { bindKeys, connectWindow, watchHeld } from "keyfold";
import { $, busy, note, seen } from "./support/page.js";
import { focus, inPage, intoFrame, typeAhead, wait } from "./support/steps.js";

export default [
  {
    name: "a key typed ahead of a slow focus handler",
    chromiumOnly: "Firefox may send the key before the timer has moved the focus",
    html: "<button>a</button><div tabindex=0>b</div>",
    setup() {
      $("div").addEventListener(
        "focus",
        () => {
          busy(1000);
          bindKeys($("div"), { j: note("j") });
        },
        { once: true },
      );
    },
    steps: [focus("button"), typeAhead(`setTimeout(() => document.querySelector("div").focus())`, "j")],
    seen: ["j"],
  },
  {
    name: "a keymap that a keydown first binds waits for the next",
    html: "<p tabindex=0>a</p>",
    setup() {
      $("p").addEventListener("keydown", () => bindKeys(window, { Enter: note("confirm") }), { once: true });
    },
    steps: [focus("p"), "Enter", inPage(note("|")), "Enter"],
    seen: ["|", "confirm"],
  },
  {
    name: "a web component's listener opens a dialog that binds the window",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "open" });
      root.innerHTML = "<p tabindex=0>a</p>";
      root.firstChild.focus();
      root.firstChild.addEventListener(
        "keydown",
        () => {
          seen.push("open");
          bindKeys(window, { Enter: note("confirm") });
        },
        { once: true },
      );
    },
    steps: ["Enter", "Enter"],
    seen: ["open", "confirm"],
  },
  {
    name: "a web component's keymap opens a dialog that binds the window, in a microtask",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "open" });
      root.innerHTML = "<p tabindex=0>a</p>";
      root.firstChild.focus();
      bindKeys(root, {
        Enter: {
          stopPropagation: false,
          run() {
            seen.push("open");
            queueMicrotask(() => bindKeys(window, { Enter: note("confirm") }));
          },
        },
      });
    },
    steps: ["Enter"],
    seen: ["open"],
  },
  {
    name: "a listener in a shadow root removes the focused element and then binds",
    html: "<div></div>",
    setup() {
      const root = $("div").attachShadow({ mode: "open" });
      root.innerHTML = "<p tabindex=0>a</p>";
      const inner = root.firstChild;
      inner.focus();
      inner.addEventListener("keydown", () => {
        seen.push("open");
        queueMicrotask(() => {
          inner.remove();
          bindKeys(window, { Enter: note("confirm") });
        });
      });
    },
    steps: ["Enter", wait(50)],
    seen: ["open"],
  },
  {
    name: "a listener clicks a button that opens a dialog with Enter",
    html: "<p tabindex=0>a</p><button></button>",
    setup() {
      $("button").onclick = () => {
        seen.push("open");
        bindKeys(window, { Enter: note("confirm") });
      };
      $("p").onkeydown = () => $("button").click();
    },
    steps: [focus("p"), "Enter"],
    seen: ["open"],
  },
  {
    name: "a listener clicks a checkbox, whose change binds the key",
    html: "<p tabindex=0>a</p><input type=checkbox>",
    setup() {
      $("input").onchange = () => {
        seen.push("select");
        bindKeys(window, { x: note("clear") });
      };
      $("p").onkeydown = () => $("input").click();
    },
    steps: [focus("p"), "x"],
    seen: ["select"],
  },
  {
    name: "a hash router that is driven by a listener",
    html: "<p tabindex=0>a</p>",
    setup() {
      addEventListener("app:navigate", () => bindKeys(window, { Enter: note("reply") }));
      $("p").onkeydown = () => {
        seen.push("go");
        dispatchEvent(new Event("app:navigate"));
      };
    },
    steps: [focus("p"), "Enter", wait(100)],
    seen: ["go"],
  },
  {
    name: "a list in a shadow root opens a detail element on Enter, which binds the window",
    html: "<x-app></x-app>",
    setup() {
      customElements.define(
        "x-detail",
        class extends HTMLElement {
          connectedCallback() {
            bindKeys(window, { Enter: note("reply") });
          }
        },
      );
      const root = $("x-app").attachShadow({ mode: "open" });
      root.innerHTML = "<ul><li tabindex=0>mail</li></ul>";
      root.querySelector("li").focus();
      root.querySelector("li").addEventListener("keydown", async (event) => {
        if (event.key !== "Enter") return;
        seen.push("open");
        await Promise.resolve();
        root.innerHTML = "<x-detail></x-detail>";
      });
    },
    steps: ["Enter", wait(100)],
    seen: ["open"],
  },
  {
    name: "a list opens a detail element on Enter, which binds the window",
    html: "<x-app></x-app>",
    setup() {
      customElements.define(
        "x-detail",
        class extends HTMLElement {
          connectedCallback() {
            bindKeys(window, { Enter: note("reply") });
          }
        },
      );
      const root = $("x-app");
      root.innerHTML = "<ul><li tabindex=0>mail</li></ul>";
      root.querySelector("li").focus();
      root.querySelector("li").addEventListener("keydown", async (event) => {
        if (event.key !== "Enter") return;
        seen.push("open");
        await Promise.resolve();
        root.innerHTML = "<x-detail></x-detail>";
      });
    },
    steps: ["Enter", wait(100)],
    seen: ["open"],
  },
  {
    name: "a keymap that is bound in beforetoggle of a popover that the key shows",
    html: "<p tabindex=0>a</p><div popover=manual>Sure?</div>",
    setup() {
      $("div").addEventListener("beforetoggle", () => bindKeys(window, { Enter: note("confirm") }), { once: true });
      $("p").addEventListener("keydown", () => $("div").showPopover(), { once: true });
      $("p").focus();
    },
    steps: [
      "Enter",
      inPage(() => {
        seen.push("again");
      }),
      "Enter",
    ],
    seen: ["again", "confirm"],
  },
  {
    name: "a keymap that is bound in change of a checkbox that the key clicks",
    html: "<p tabindex=0>a</p><input type=checkbox>",
    setup() {
      $("input").addEventListener("change", () => bindKeys(window, { Enter: note("confirm") }), { once: true });
      $("p").addEventListener("keydown", () => $("input").click(), { once: true });
      $("p").focus();
    },
    steps: [
      "Enter",
      inPage(() => {
        seen.push("again");
      }),
      "Enter",
    ],
    seen: ["again", "confirm"],
  },
  {
    name: "a keymap that is bound in invalid of a form that the key submits",
    html: "<p tabindex=0>a</p><form><input required></form>",
    setup() {
      $("input").addEventListener(
        "invalid",
        (event) => {
          event.preventDefault();
          bindKeys(window, { Enter: note("confirm") });
        },
        { once: true },
      );
      $("p").addEventListener("keydown", () => $("form").requestSubmit(), { once: true });
      $("p").focus();
    },
    steps: [
      "Enter",
      inPage(() => {
        seen.push("again");
      }),
      "Enter",
    ],
    seen: ["again", "confirm"],
  },
  {
    name: "a keymap that is bound in a closed shadow root",
    html: "<div tabindex=-1></div>",
    setup() {
      const inner = $("div")
        .attachShadow({ mode: "closed" })
        .appendChild(Object.assign(document.createElement("p"), { tabIndex: 0 }));
      inner.addEventListener("keydown", () => bindKeys(window, { Enter: note("confirm") }), { once: true });
      inner.focus();
    },
    steps: [
      "Enter",
      inPage(() => {
        seen.push("again");
      }),
      "Enter",
    ],
    seen: ["again", "confirm"],
  },
  {
    name: "a keymap that is bound in the keydown listener itself",
    html: "<p tabindex=0>a</p>",
    setup() {
      $("p").addEventListener("keydown", () => bindKeys(window, { Enter: note("confirm") }), { once: true });
      $("p").focus();
    },
    steps: [
      "Enter",
      inPage(() => {
        seen.push("again");
      }),
      "Enter",
    ],
    seen: ["again", "confirm"],
  },
  {
    name: "a script's key on a detached element, in the task of the binding",
    setup() {
      const inner = document.createElement("p");
      bindKeys(inner, { a: note("a") });
      inner.dispatchEvent(new KeyboardEvent("keydown", { key: "a" }));
    },
    seen: ["a"],
  },
  {
    name: "a script's key that a listener sends changes nothing",
    html: "<p tabindex=0>a</p><input type=checkbox>",
    setup() {
      $("input").addEventListener("change", () => {
        bindKeys(window, { Enter: note("confirm") });
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "x", bubbles: true }));
      });
      $("p").addEventListener("keydown", () => $("input").click(), { once: true });
      $("p").focus();
    },
    steps: ["Enter", inPage(note("|")), "Enter"],
    seen: ["|", "confirm"],
  },
  {
    name: "the app's capturing window listener opens a palette that the same key closes",
    setup() {
      let open;
      window.addEventListener(
        "keydown",
        (event) => {
          if (event.key !== "k" || open) return;
          seen.push("open");
          open = bindKeys(window, { "$mod+k": note("close") });
        },
        true,
      );
    },
    steps: [wait(50), "Control+k"],
    seen: ["open"],
  },
  {
    name: "a capturing listener opens a palette on a page that watches Alt",
    setup() {
      let open;
      window.addEventListener(
        "keydown",
        (event) => {
          if (event.key !== "k" || open) return;
          seen.push("open");
          open = bindKeys(window, { "$mod+k": note("close") });
        },
        true,
      );
      watchHeld("Alt", () => {});
    },
    steps: [wait(50), "Control+k"],
    seen: ["open"],
  },
  {
    name: "a form's submit binds the confirmation's Enter, which waits",
    html: "<form><input></form>",
    setup() {
      $("input").onkeydown = (event) => event.key === "Enter" && $("form").requestSubmit();
      $("form").onsubmit = (event) => {
        event.preventDefault();
        seen.push("submit");
        $("form").remove();
        bindKeys(window, { Enter: note("ok") });
      };
    },
    steps: [focus("input"), "Enter", wait(50), "Enter"],
    seen: ["submit", "ok"],
  },
  {
    name: "a key sent by script straight after binding runs",
    setup() {
      const send = () => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "j", bubbles: true }));
      const unbind = bindKeys(window, { j: note("j") });
      send();
      unbind();
      bindKeys(document, { j: note("j") });
      send();
    },
    seen: ["j", "j"],
  },
  {
    name: "a lazy loader binds the real keymap and replays the key",
    setup() {
      const unbind = bindKeys(window, {
        F3(event) {
          unbind();
          bindKeys(window, { F3: note("find") });
          document.body.dispatchEvent(
            new KeyboardEvent("keydown", { key: event.key, code: event.code, bubbles: true }),
          );
        },
      });
    },
    steps: ["F3"],
    seen: ["find"],
  },
  {
    name: "a listener in the frame opens the page's dialog, whose Enter waits",
    html: "<iframe srcdoc='<p>x'></iframe>",
    setup() {
      connectWindow($("iframe"));
      frames[0].document.addEventListener(
        "keydown",
        () => {
          seen.push("open");
          bindKeys(window, { Enter: note("ok") });
        },
        { once: true },
      );
    },
    steps: [intoFrame, "Enter", "Enter"],
    seen: ["open", "ok"],
  },
];
