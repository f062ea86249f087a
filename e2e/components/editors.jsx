import { Editor } from "@tiptap/core";
import StarterKit from "@tiptap/starter-kit";
import { basicSetup, EditorView } from "codemirror";

export function mountTiptap(element) {
  const editorProps = { attributes: { id: "start" } };
  window.editor = new Editor({ element, editorProps, extensions: [StarterKit], onUpdate: () => did(editor.getText()) });
}

export function mountCodeMirror(parent) {
  const onUpdate = EditorView.updateListener.of(({ docChanged, state }) => docChanged && did(`${state.doc}`));
  new EditorView({ parent, extensions: [basicSetup, onUpdate, EditorView.contentAttributes.of({ id: "start" })] });
}
