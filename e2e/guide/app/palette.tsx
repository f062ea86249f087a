import { Command } from "cmdk";
import { formatKey, runCommand } from "keyfold";
import { useCommands } from "keyfold/react";
import { useState } from "react";

export function Palette({ onClose }: { onClose(): void }) {
  const [from] = useState(() => document.activeElement);
  const commands = useCommands(from).filter(({ command, enabled }) => enabled && command !== "palette");
  return (
    <Command.Dialog open onOpenChange={onClose} label="All commands">
      <Command.Input />
      <Command.List>
        {commands.map((each) => (
          <Command.Item
            key={each.description}
            onSelect={() => {
              onClose();
              runCommand(each, { from });
            }}
          >
            {each.description} <kbd>{each.keys[0] && formatKey(each.keys[0])}</kbd>
          </Command.Item>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}
