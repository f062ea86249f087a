import { Keys } from "keyfold/react";
import { useRef } from "react";

export function Editor({ text, onChange }: { text: string; onChange(text: string): void }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const keys = {
    Escape: { run: () => field.current?.blur(), description: "Leave the note" },
    "$mod+u": { run: () => onChange(text.toUpperCase()), description: "Capitals" },
  };
  return (
    <Keys keys={keys}>
      <textarea ref={field} aria-label="Note" value={text} onChange={(event) => onChange(event.target.value)} />
    </Keys>
  );
}
