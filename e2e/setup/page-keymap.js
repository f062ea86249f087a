/** Runs in the page. Binds a page's keymap as the manual writes it, and notes each key that it takes. */
export function bindPageKeymap() {
  const keys = ["j", "e", "Delete", "Escape", "ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Space", "$mod+z"];
  const keymap = defineKeymap({ when: "!inModal", bindings: keys.map((key) => ({ key, command: key })) });
  bind(window, keymap, { commands: ({ command }) => void seen.push(command) });
}
