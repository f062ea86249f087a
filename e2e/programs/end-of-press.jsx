// A press ends once: at its key up, or at the first sign that none will come.
import { bindKeys, connectWindow, watchHeld } from "keyfold";
import { $, note, seen } from "./support/page.js";
import { click, clickWithoutModifiers, down, focus, inPage, up, wait } from "./support/steps.js";

export default [
  {
    name: "a click without Shift shows that a lost Shift is up",
    chromiumOnly: "it needs the DevTools protocol",
    setup() {
      watchHeld("Shift", (held) => seen.push(held));
    },
    steps: [down("Shift"), clickWithoutModifiers, wait(50)],
    seen: [true, false],
  },
  {
    name: "push to talk types nothing when Control is let go first",
    html: "<input>",
    setup() {
      bindKeys(window, { "Control+m": { run: note("talk"), release: note("mute"), repeat: false } });
    },
    steps: [focus("input"), down("Control"), down("m"), down("m"), up("Control"), down("m"), down("m"), up("m")],
    seen: ["talk", "mute"],
    effect: { of: () => $("input").value, is: "" },
  },
  {
    name: "off a Mac, a tap of Meta does not end a held Space",
    setup() {
      bindKeys(window, { Space: { run: note("pan"), release: note("stop"), repeat: false } });
    },
    steps: [
      down("Space"),
      "Meta",
      inPage(() => {
        seen.push("still down");
      }),
      up("Space"),
    ],
    seen: ["pan", "still down", "stop"],
  },
  {
    name: "WASD with releases, two keys at once",
    setup() {
      for (const letter of "wasd")
        bindKeys(window, {
          [`[Shift]+Key${letter.toUpperCase()}`]: {
            run: note(`+${letter}`),
            release: note(`-${letter}`),
            repeat: false,
          },
        });
    },
    steps: [down("w"), down("w"), down("d"), down("d"), up("w"), down("d"), up("d")],
    seen: ["+w", "+d", "-w", "-d"],
  },
  {
    name: "an on-screen pad sends key downs and ups",
    html: "<button>up</button>",
    setup() {
      bindKeys(window, { ArrowUp: { run: note("go"), release: note("stop") } });
      const send = (type) => () =>
        document.body.dispatchEvent(new KeyboardEvent(type, { key: "ArrowUp", code: "ArrowUp", bubbles: true }));
      $("button").onpointerdown = send("keydown");
      $("button").onpointerup = send("keyup");
    },
    steps: [click("button"), click("button")],
    seen: ["go", "stop", "go", "stop"],
  },
  {
    name: "Space pans while the mouse drags, and Alt is watched",
    setup() {
      bindKeys(window, { Space: { run: note("pan"), release: note("stop"), repeat: false } });
      watchHeld("Alt", (value) => seen.push(value));
    },
    steps: [
      down("Space"),
      down("Alt"),
      async (page) => {
        await page.mouse.move(9, 9);
        await page.mouse.down();
        await page.mouse.move(90, 90);
        await page.mouse.up();
      },
      inPage(() => {
        seen.push("dragged");
      }),
      up("Alt"),
      up("Space"),
    ],
    seen: ["pan", true, "dragged", false, "stop"],
  },
  {
    name: "a key held while the frame is written anew is released",
    html: "<iframe></iframe>",
    setup() {
      connectWindow($("iframe"));
      bindKeys(window, { Space: { run: note("pan"), release: note("stop"), repeat: false } });
    },
    steps: [
      inPage(() => frames[0].focus()),
      down("Space"),
      inPage(() => {
        const page = frames[0].document;
        page.open();
        page.write("<p>out");
        page.close();
      }),
      wait(100),
      up("Space"),
      wait(100),
    ],
    seen: ["pan", "stop"],
  },
  {
    name: "Control is seen to come up after its chord has written the preview anew",
    html: "<iframe></iframe>",
    setup() {
      connectWindow($("iframe"));
      watchHeld("Control", (value) => seen.push(value));
      bindKeys(window, {
        "$mod+Enter"() {
          seen.push("run");
          const page = frames[0].document;
          page.open();
          page.write("<p>out");
          page.close();
        },
      });
    },
    steps: [
      inPage(() => frames[0].focus()),
      down("Control"),
      "Enter",
      wait(100),
      up("Control"),
      (page) => page.mouse.move(60, 60),
      wait(100),
    ],
    seen: [true, "run", false],
  },
  {
    name: "a key that is down when the page is left is released",
    setup() {
      bindKeys(window, { w: { run: note("walk"), release: note("stop"), repeat: false } });
    },
    steps: [
      down("w"),
      inPage(() => {
        dispatchEvent(new PageTransitionEvent("pagehide", { persisted: true }));
      }),
    ],
    seen: ["walk", "stop"],
  },
];
