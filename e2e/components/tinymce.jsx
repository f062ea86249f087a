import { connectWindow } from "keyfold";
import tinymce from "tinymce";
import "tinymce/icons/default";
import "tinymce/models/dom";
import "tinymce/skins/ui/oxide/skin.css";
import "tinymce/themes/silver";

export async function mountEditor(root) {
  const target = root.appendChild(document.createElement("textarea"));
  const setup = (editor) => editor.on("init", () => connectWindow(editor.iframeElement));
  [window.editor] = await tinymce.init({
    target,
    setup,
    license_key: "gpl",
    skin: false,
    content_css: false,
    toolbar: false,
    menubar: false,
  });
  root.append(Object.assign(document.createElement("input"), { id: "start" }));
}
