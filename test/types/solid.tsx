// It compiles under Solid 1 and 2.
import type { Keymap } from "keyfold";
import { Keys, useKeymap, useShortcut } from "keyfold/solid";
import { createSignal } from "solid-js";

declare const keymap: Keymap<{ command: "move"; args: { by: 1 } } | { command: "close"; args: undefined }, "open">;

export function Right() {
  const [open] = createSignal(true);
  useKeymap(() => keymap, {
    commands: { move: ({ by }) => by satisfies 1, close() {} },
    context: { open },
    enabled: open,
  });
  const { label } = useShortcut("move", { keymap })();
  return (
    <Keys
      as="ul"
      class="list"
      keymap={keymap}
      commands={{ move: ({ by }) => by satisfies 1 }}
      partial
      context={{ open: open() }}
    >
      <Keys keys={open() && { a: (event) => event.key }}>{label}</Keys>
    </Keys>
  );
}

export const wrong = [
  // @ts-expect-error: there is no handler for close
  () => <Keys keymap={keymap} commands={{ move() {} }} context={{ open: true }} />,
  // @ts-expect-error: move's args are not a string
  () => <Keys keymap={keymap} commands={{ move: (by: string) => by, close() {} }} context={{ open: true }} />,
  // @ts-expect-error: the context lacks open
  () => <Keys keymap={keymap} commands={() => {}} context={{}} />,
];
