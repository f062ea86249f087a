// A modifier counts as a step of a sequence only if it is tapped by itself. A tap survives a re-binding.
import { bindKeys } from "keyfold";
import { useHeld, useKeys } from "keyfold/react";
import { useEffect, useState } from "react";
import { $, app, mount, note, seen } from "./support/page.js";
import { clickAt, down, focus, inPage, shiftClickAt, type, up, wait } from "./support/steps.js";

export default [
  {
    name: "two Shift+clicks are no double tap",
    setup() {
      bindKeys(window, { "Shift Shift": note("search") });
    },
    steps: [shiftClickAt(30, 30), shiftClickAt(30, 90), wait(50), inPage(note("|")), "Shift", "Shift"],
    seen: ["|", "search"],
  },
  {
    name: "a tap and then a capital are no double tap",
    html: "<input>",
    setup() {
      bindKeys(window, { "Shift Shift": note("search") });
    },
    steps: [focus("input"), "Shift", "Shift+A", wait(50), inPage(note("|")), "Shift", "Shift"],
    seen: ["|", "search"],
  },
  {
    name: "two clean taps are a double tap",
    setup() {
      bindKeys(window, { "Shift Shift": note("search") });
    },
    steps: ["Shift", "Shift", wait(50)],
    seen: ["search"],
  },
  {
    name: "double Control, with a chord before it",
    html: "<input>",
    setup() {
      bindKeys(window, { "Control Control": note("run"), "$mod+s": note("save") });
    },
    steps: [focus("input"), "Control+s", wait(1200), "Control", "Control", wait(50)],
    seen: ["save", "run"],
  },
  {
    name: "Alt then a letter, as in a ribbon",
    setup() {
      bindKeys(window, { "Alt h": note("home") });
    },
    steps: ["Alt", "h", "Alt", "h"],
    seen: ["home", "home"],
  },
  {
    name: "Alt then a letter, rolled over",
    setup() {
      bindKeys(window, { "Shift Shift": note("search"), "Shift+ArrowDown": note("extend") });
    },
    steps: [down("Shift"), down("ArrowDown"), up("Shift"), up("ArrowDown"), wait(50)],
    seen: ["extend"],
  },
  {
    name: "Shift to sprint beside Shift Shift",
    setup() {
      bindKeys(window, {
        "Shift Shift": note("dash"),
        Shift: { run: note("sprint"), release: note("slow") },
        "[Shift]+w": note("walk"),
      });
    },
    steps: [down("Shift"), down("w"), up("w"), up("Shift"), wait(50)],
    seen: ["sprint", "walk", "slow"],
  },
  {
    name: "Shift Shift under an effect that rebinds on each key",
    setup() {
      function App() {
        const [, setTime] = useState(0);
        useEffect(() => addEventListener("keydown", (event) => setTime(event.timeStamp)), []);
        useEffect(() => bindKeys(document, { "Shift Shift": { run: note("search"), stopPropagation: false } }));
        return null;
      }
      mount(<App />);
    },
    steps: ["Shift", "Shift", wait(50)],
    seen: ["search"],
  },
  {
    name: "Shift Shift with focus in a field, and capitals between",
    html: "<input>",
    setup() {
      bindKeys(window, { "Shift Shift": note("search") });
    },
    steps: [focus("input"), type("Hi There"), "Shift", "Shift", wait(50)],
    seen: ["search"],
    effect: { of: () => $("input").value, is: "Hi There" },
  },
  {
    name: "a render during the second tap",
    setup() {
      let unbind;
      app.again = () => {
        unbind?.();
        unbind = bindKeys(window, { "Shift Shift": note("search") });
      };
      app.again();
    },
    steps: ["Shift", down("Shift"), inPage(() => app.again()), up("Shift"), wait(50)],
    seen: ["search"],
  },
  {
    name: "Shift Shift opens a search whose own Shift Shift waits",
    setup() {
      function Search() {
        useKeys({ "Shift Shift": note("everywhere") });
        return null;
      }
      function App() {
        const [isOn, setOn] = useState(false);
        useKeys({
          "Shift Shift"() {
            seen.push("open");
            setOn(true);
          },
        });
        return isOn && <Search />;
      }
      mount(<App />);
    },
    steps: ["Shift", "Shift", wait(50)],
    seen: ["open"],
  },
  {
    name: "Shift Shift in an editor, with the page's held Shift for snapping",
    html: "<p tabindex=0>x</p>",
    setup() {
      bindKeys($("p"), { "Shift Shift": note("search") });
      bindKeys(window, { Shift: { run: note("snap"), release: note("free") } });
    },
    steps: [focus("p"), down("Shift"), clickAt(20, 20), up("Shift")],
    seen: ["snap", "free"],
  },
  {
    name: "a tap of Control and then Control+c do not start dictation",
    setup() {
      bindKeys(window, {
        "Control Control": { run: note("listen"), release: note("stop") },
        "Control+c": note("copy"),
      });
    },
    steps: ["Control", "Control+c"],
    seen: ["copy"],
  },
  {
    name: "Shift Shift while useHeld renders and an effect binds again",
    setup() {
      function App() {
        const held = useHeld("Shift");
        useEffect(() => bindKeys(window, { "Shift Shift": note("search") }), [held]);
        return null;
      }
      mount(<App />);
    },
    steps: ["Shift", "Shift", wait(50)],
    seen: ["search"],
  },
];
