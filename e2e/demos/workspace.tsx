import { createUserKeymap } from "keyfold/customize";
import { useKeymap, useKeys } from "keyfold/react";
import { Help, Settings } from "keyfold/react/elements";
import { Dialog, Tooltip } from "radix-ui";
import { StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";
import defaults from "../../keymaps/workspace.json?keymap";
import { Modal } from "./workspace/modal.tsx";
import { Notes, type NotesHandle } from "./workspace/notes.tsx";
import { Palette } from "./workspace/palette.tsx";
import { Legend } from "./workspace/shortcuts.tsx";
import { TaskList, useTasks } from "./workspace/tasks.tsx";
import { Toolbar } from "./workspace/toolbar.tsx";

export const summary =
  "Radix, Tiptap and cmdk under one keymap. Each pane lights up the keys that are its own: e edits in the list, finds “Edit the notes” in the menu, and types in the notes. Hold Alt for hints, or press ? for all the keys.";

const keymap = createUserKeymap(defaults, { storageKey: "keyfold-gallery-workspace" });

function Workspace() {
  const tasks = useTasks();
  const [dialog, setDialog] = useState<"create" | "palette" | "help" | "settings">();
  /** The palette offers what was possible here. */
  const [origin, setOrigin] = useState<Element | null>(null);
  const list = useRef<HTMLDivElement>(null);
  const notes = useRef<NotesHandle>(null);
  const title = useRef<HTMLInputElement>(null);
  const close = () => setDialog(undefined);

  const commands = {
    ...tasks.commands,
    edit: () => notes.current?.focus(),
    leave: () => list.current?.focus(),
    save: () => tasks.saveNotes(notes.current?.read() ?? ""),
    create: () => setDialog("create"),
    settings: () => setDialog("settings"),
    add() {
      tasks.add(title.current?.value ?? "");
      close();
    },
    palette() {
      setOrigin(document.activeElement);
      setDialog("palette");
    },
  };
  useKeymap(keymap, { commands, context: { hasDone: tasks.hasDone } });
  useKeys({
    "?": { run: () => setDialog("help"), when: "!inModal", description: "Show shortcuts", group: "Anywhere" },
  });

  return (
    <Tooltip.Provider delayDuration={200}>
      <Toolbar list={list} filter={tasks.filter} onFilter={tasks.setFilter} />
      <div className="pair">
        <section className="card pane">
          <h2>Tasks</h2>
          <TaskList ref={list} tasks={tasks} />
          <Legend group="Tasks" />
        </section>
        <section className="card pane">
          <h2>Notes</h2>
          <Notes ref={notes} text={tasks.selected?.notes ?? ""} />
          <Legend group="Notes" />
        </section>
      </div>
      <div className="card">
        <Legend group="Anywhere" />
        <output>{tasks.status}</output>
      </div>

      <Modal title="New task" open={dialog === "create"} onClose={close}>
        <div className="card pane" id="new-task">
          <label>
            New task <input ref={title} autoComplete="off" />
          </label>
          <Legend group="New task" />
        </div>
      </Modal>
      <Modal title="Change shortcuts" open={dialog === "settings"} onClose={close}>
        <div className="settings">
          <Settings keymap={keymap} />
          <footer>
            <Dialog.Close className="primary">Done</Dialog.Close>
          </footer>
        </div>
      </Modal>
      <Help open={dialog === "help"} onClose={close} />
      <Palette open={dialog === "palette"} from={origin} onClose={close} />
    </Tooltip.Provider>
  );
}

export function mount(stage: HTMLElement): void {
  createRoot(stage).render(
    <StrictMode>
      <Workspace />
    </StrictMode>,
  );
}
