import { runCommand } from "keyfold";
import { useShortcut } from "keyfold/react";
import { DropdownMenu } from "radix-ui";

function Item({ command, name }: { command: Parameters<typeof runCommand>[0]; name: string }) {
  const { label, aria } = useShortcut(command);
  return (
    <DropdownMenu.Item aria-keyshortcuts={aria} onSelect={() => runCommand(command)}>
      {name} <kbd>{label}</kbd>
    </DropdownMenu.Item>
  );
}

export function Menu() {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Actions</DropdownMenu.Trigger>
      <DropdownMenu.Content align="start">
        <Item command="save" name="Save" />
        <Item command="add" name="New note" />
        <Item command="sort" name="Sort notes" />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
