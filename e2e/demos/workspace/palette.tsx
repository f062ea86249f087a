import { Command } from "cmdk";
import { type ListedCommand, runCommand } from "keyfold";
import { useCommands } from "keyfold/react";
import { useRef } from "react";
import { Modal } from "./modal.tsx";
import { Caps } from "./shortcuts.tsx";

interface PaletteProps {
  open: boolean;
  /** The element that had focus before it opened. */
  from: Element | null;
  onClose: () => void;
}

export function Palette({ open, from, onClose }: PaletteProps) {
  const commands = useCommands(from).filter(({ enabled, command }) => enabled && command !== "palette");
  const chosen = useRef<ListedCommand>(undefined);

  function choose(command: ListedCommand) {
    chosen.current = command;
    onClose();
  }

  // A command may move focus, which the dialog traps while it is open.
  function runChosen() {
    if (chosen.current) runCommand(chosen.current, { from });
    chosen.current = undefined;
  }

  return (
    <Modal title="Commands" open={open} onClose={onClose} onClosed={runChosen}>
      <Command className="card" label="Commands">
        <Command.Input placeholder="Type a command" />
        <Command.List>
          <Command.Empty>No such command here.</Command.Empty>
          {commands.map((command) => (
            <Command.Item
              key={command.description}
              className="item"
              value={command.description}
              keywords={(command.meta as { keywords: string[] } | undefined)?.keywords}
              onSelect={() => choose(command)}
            >
              {command.description} <Caps keys={command.keys} />
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}
