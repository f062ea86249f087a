// The workspace's state and its list. They know nothing of keys.
import { type Ref, useState } from "react";

interface Task {
  id: number;
  title: string;
  notes: string;
  isDone?: boolean;
}

export const FILTERS = ["Everything", "Not done", "Done"] as const;
export type Filter = (typeof FILTERS)[number];

const TASKS: Task[] = [
  { id: 1, title: "Draft the release notes", notes: "<p>Mention the new palette.</p>" },
  { id: 2, title: "Review the icons", notes: "<p>The dark ones need more contrast.</p>" },
  { id: 3, title: "Renew the domain", notes: "<p>Paid for two years.</p>", isDone: true },
  { id: 4, title: "Plan next week", notes: "<p>Keep Friday free.</p>" },
];

export function useTasks() {
  const [[tasks, ...past], setHistory] = useState<Task[][]>([TASKS]);
  const [filter, setFilter] = useState<Filter>("Everything");
  const [index, select] = useState(0);
  const [status, setStatus] = useState("Nothing has changed yet.");
  const visible = tasks.filter(({ isDone }) => filter === "Everything" || !!isDone === (filter === "Done"));
  const at = Math.min(index, visible.length - 1);
  const selected: Task | undefined = visible[at];

  function change(what: string, next: Task[]) {
    setHistory([next, tasks, ...past]);
    setStatus(what);
  }

  function changeSelected(what: string, replacements: (task: Task) => Task[]) {
    if (!selected) return;
    const next = tasks.flatMap((task) => (task === selected ? replacements(task) : task));
    change(`${what}: ${selected.title}`, next);
  }

  return {
    visible,
    selected,
    select,
    filter,
    setFilter,
    status,
    hasDone: tasks.some(({ isDone }) => isDone),
    add: (title: string) => title && change(`Added: ${title}`, [...tasks, { id: Date.now(), title, notes: "" }]),
    saveNotes: (notes: string) => changeSelected("Saved", (task) => [{ ...task, notes }]),
    commands: {
      move: (by: number) => select(Math.max(0, Math.min(at + by, visible.length - 1))),
      toggle: () => changeSelected("Marked", (task) => [{ ...task, isDone: !task.isDone }]),
      remove: () => changeSelected("Deleted", () => []),
      clear() {
        const open = tasks.filter(({ isDone }) => !isDone);
        change("Cleared the done tasks", open);
      },
      undo() {
        if (past.length) setHistory(past);
        setStatus(past.length ? "Undone" : "Nothing to undo");
      },
    },
  };
}

export function TaskList({ tasks, ref }: { tasks: ReturnType<typeof useTasks>; ref: Ref<HTMLDivElement> }) {
  const { visible, selected, select } = tasks;
  const active = selected && `task-${selected.id}`;
  return (
    <div ref={ref} id="tasks" role="listbox" aria-label="Tasks" aria-activedescendant={active} tabIndex={0}>
      {visible.map((task, index) => (
        // biome-ignore lint/a11y/useFocusableInteractive: the list has focus, and names its active option
        <div
          key={task.id}
          id={`task-${task.id}`}
          role="option"
          aria-selected={task === selected}
          onMouseDown={() => select(index)}
        >
          {task.isDone ? <s>{task.title}</s> : task.title}
        </div>
      ))}
    </div>
  );
}
