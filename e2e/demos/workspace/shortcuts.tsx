import { formatKey } from "keyfold";
import { useCommands } from "keyfold/react";

export function Caps({ keys }: { keys: readonly string[] }) {
  return (
    <span className="caps">
      {keys.map((key) => (
        <kbd key={key}>{formatKey(key)}</kbd>
      ))}
    </span>
  );
}

/** One group's keys. Those that would run from where focus is now are lit. */
export function Legend({ group }: { group: string }) {
  const commands = useCommands().filter((command) => command.group === group && command.keys.length);
  return (
    <ul className="legend" aria-label={`Keys: ${group}`}>
      {commands.map(({ description, keys, enabled }) => (
        <li key={description} className={enabled ? "lit" : undefined}>
          <Caps keys={keys} /> {description}
        </li>
      ))}
    </ul>
  );
}
