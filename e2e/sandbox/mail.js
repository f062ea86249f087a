// A micro-frontend with its own keyfold. Its `window` and its `document` are the sandbox's stand-ins.
import { bind, bindKeys, defineKeymap, listBindings, listCommands, runCommand } from "keyfold";

const keymap = defineKeymap([
  { key: "j", command: "next" },
  { key: "g", command: "grid" },
  { key: "g i", command: "inbox" },
]);

// It never unbinds, and leaves that to the sandbox.
async function mount({ seen, container }) {
  const find = (selector) => container.querySelector(selector);
  bind(window, keymap, { commands: ({ command }) => void seen.push(command) });
  bindKeys(document, { "d d": () => void seen.push("delete") });
  find("#list").onclick = () => {
    seen.push(
      listCommands()
        .map(({ command }) => command)
        .sort()
        .join(),
    );
    seen.push(listBindings().filter(({ target, status }) => target === window && status === "active").length);
    runCommand("next");
  };
  find("#ask").onclick = () => bindKeys(find("#ask"), { y: () => void seen.push("yes") }, { exclusive: true });
}

window.mail = { async bootstrap() {}, mount, async unmount() {} };
