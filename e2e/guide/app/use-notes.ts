import { useKeymap } from "keyfold/react";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { keymap } from "./keymap";

export function useNotes() {
  const [notes, setNotes] = useState(["Water the plants", "Buy milk"]);
  const [saved, setSaved] = useState(notes);
  const [current, setCurrent] = useState(0);
  const [dialog, setDialog] = useState<"remove" | "palette" | "help" | "settings">();
  const focusBefore = useRef<HTMLElement>(null);

  function open(name: typeof dialog) {
    focusBefore.current = document.activeElement as HTMLElement;
    setDialog(name);
  }

  // A dialog that a key has opened has no button to give the focus back to.
  function close() {
    flushSync(() => setDialog(undefined));
    focusBefore.current?.focus();
  }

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
      remove: () => open("remove"),
      palette: () => open("palette"),
      help: () => open("help"),
      settings: () => open("settings"),
    },
  });

  return {
    notes,
    current,
    dialog,
    isSaved: saved === notes,
    close,
    edit: (text: string) => setNotes(notes.with(current, text)),
    remove() {
      setNotes(notes.toSpliced(current, 1));
      setCurrent(0);
      close();
    },
  };
}
