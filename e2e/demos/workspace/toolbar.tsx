import { runCommand } from "keyfold";
import { useHeld, useShortcut } from "keyfold/react";
import { DropdownMenu, Select, Tooltip } from "radix-ui";
import { type RefObject, useRef } from "react";
import { FILTERS, type Filter } from "./tasks.tsx";

interface ToolbarProps {
  list: RefObject<HTMLElement | null>;
  filter: Filter;
  onFilter: (filter: Filter) => void;
}

export function Toolbar({ list, filter, onFilter }: ToolbarProps) {
  return (
    <div className="row">
      <CommandButton command="create" text="New" />
      <TaskMenu list={list} />
      <Select.Root value={filter} onValueChange={onFilter}>
        <Select.Trigger aria-label="Show">
          <Select.Value /> ▾
        </Select.Trigger>
        <Select.Portal>
          <Select.Content className="popup" position="popper" sideOffset={4}>
            <Select.Viewport>
              {FILTERS.map((name) => (
                <Select.Item key={name} value={name} className="item">
                  <Select.ItemText>{name}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <CommandButton command="undo" text="Undo" />
      <CommandButton command="palette" text="Commands" />
      <CommandButton command="settings" text="Shortcuts" />
    </div>
  );
}

function CommandButton({ command, text }: { command: string; text: string }) {
  const { label, aria } = useShortcut(command);
  const showsHint = useHeld("Alt");
  return (
    <Tooltip.Root>
      <Tooltip.Trigger className="hinted" aria-keyshortcuts={aria} onClick={() => runCommand(command)}>
        {text}
        {showsHint && label && <kbd>{label}</kbd>}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="popup" sideOffset={4}>
          {label || "No shortcut"}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** It runs the list's commands, as if focus were in the list. */
function TaskMenu({ list }: Pick<ToolbarProps, "list">) {
  const chosen = useRef("");

  function runChosen(event: Event) {
    if (!chosen.current) return;
    event.preventDefault();
    list.current?.focus();
    runCommand(chosen.current, { from: list.current });
    chosen.current = "";
  }

  const items = { toggle: "Mark as done", edit: "Edit the notes", remove: "Delete the task" };
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Task ▾</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup" align="start" sideOffset={4} onCloseAutoFocus={runChosen}>
          {Object.entries(items).map(([command, text]) => (
            <MenuItem key={command} command={command} text={text} onSelect={() => (chosen.current = command)} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function MenuItem({ command, text, onSelect }: { command: string; text: string; onSelect: () => void }) {
  const { label, aria } = useShortcut(command);
  return (
    <DropdownMenu.Item className="item" aria-keyshortcuts={aria} onSelect={onSelect}>
      {text} {label && <kbd>{label}</kbd>}
    </DropdownMenu.Item>
  );
}
