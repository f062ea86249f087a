import { Editor } from "@tiptap/core";
import StarterKit from "@tiptap/starter-kit";
import { type Ref, useEffect, useImperativeHandle, useRef } from "react";

export interface NotesHandle {
  focus(): void;
  read(): string;
}

export function Notes({ text, ref }: { text: string; ref: Ref<NotesHandle> }) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(undefined);

  useEffect(() => {
    const attributes = { id: "notes", role: "textbox", "aria-label": "Notes", "aria-multiline": "true" };
    editor.current = new Editor({ element: host.current, extensions: [StarterKit], editorProps: { attributes } });
    return () => editor.current?.destroy();
  }, []);
  useEffect(() => {
    if (editor.current?.getHTML() !== text) editor.current?.commands.setContent(text);
  }, [text]);
  useImperativeHandle(ref, () => ({
    focus: () => editor.current?.view.focus(),
    read: () => editor.current?.getHTML() ?? "",
  }));

  return <div ref={host} />;
}
