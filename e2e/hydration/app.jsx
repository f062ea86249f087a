import { defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { Keys, useCommands, useKeymap, useShortcut } from "keyfold/react";
import { Help, Settings } from "keyfold/react/elements";
import { useState } from "react";

const defaults = defineKeymap([
  { key: "$mod+s", command: "save", description: "Save" },
  { key: "?", command: "help", description: "Help" },
]);
const keymap = createUserKeymap(defaults, { storageKey: "keys" });

export function App() {
  const [open, setOpen] = useState(false);
  useKeymap(keymap, { commands: { save() {}, help: () => setOpen(true) } });
  const save = useShortcut("save");
  const find = useShortcut({ key: "$mod+f" });
  const commands = useCommands();

  return (
    <Keys as="main" keys={{ F2: () => setOpen(true) }}>
      <button type="button" id="save" title={find.label} aria-keyshortcuts={save.aria}>
        Save {save.label}
      </button>
      <output>{commands.length}</output>
      <Help open={open} onClose={() => setOpen(false)} labels={{ title: "Keys" }} />
      <Settings keymap={keymap} className="wide" labels={{ text: (text) => `${text}!` }} />
    </Keys>
  );
}
