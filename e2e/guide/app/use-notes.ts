import { useKeymap } from "keyfold/react";
import { useState } from "react";
import { keymap } from "./keymap";

export function useNotes() {
  const [notes, setNotes] = useState(["Water the plants", "Buy milk"]);
  const [saved, setSaved] = useState(notes);
  const [current, setCurrent] = useState(0);
  const [dialog, setDialog] = useState<"remove" | "palette" | "help" | "settings">();

  useKeymap(keymap, {
    context: { count: notes.length },
    commands: {
      save: () => setSaved(notes),
      add() {
        setNotes([...notes, "New note"]);
        setCurrent(notes.length);
      },
      move: ({ by }) => setCurrent((current + by + notes.length) % notes.length),
      sort: () => setNotes(notes.toSorted()),
      remove: () => setDialog("remove"),
      palette: () => setDialog("palette"),
      help: () => setDialog("help"),
      settings: () => setDialog("settings"),
    },
  });

  return {
    notes,
    current,
    dialog,
    isSaved: saved === notes,
    close: () => setDialog(undefined),
    edit: (text: string) => setNotes(notes.with(current, text)),
    remove() {
      setNotes(notes.toSpliced(current, 1));
      setCurrent(0);
      setDialog(undefined);
    },
  };
}
