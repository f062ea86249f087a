// What a condition makes of a name that is missing, or that holds the wrong kind of value.
import { bind, bindKeys, parseKeymap } from "keyfold";
import { note, seen } from "./support/page.js";

export default [
  {
    name: "a pattern is tried on a name that the context lacks, as in VS Code",
    setup() {
      bind(window, parseKeymap('[{ "key": "x", "command": "discard", "when": "mode =~ /^(?!search)/" }]'), {
        commands: { discard: note("discard") },
        context: {},
      });
    },
    steps: ["x"],
    seen: ["discard"],
  },
  {
    name: "a function that was not called gets one warning",
    setup() {
      console.warn = (message) => seen.push(/\bopen\b/.test(message) ? "warned" : message);
      bindKeys(window, { j: { run() {}, when: "open" } }, { context: { open: () => false } });
    },
    steps: ["j", "j"],
    seen: ["warned"],
  },
];
