/** Each demo's module, title, and the files that are shown beside it. */
export const sections = {
  Keymaps: [
    ["todo.ts", "Todo list", "todo-save.json", "todo-undo.json"],
    ["2048.ts", "2048", "2048.ts"],
    ["mail.ts", "Mail", "mail.json"],
    ["drawing.ts", "Drawing", "drawing.json"],
    ["autocomplete.ts", "Autocomplete", "autocomplete.json"],
    ["chat.ts", "Chat box", "chat.json"],
    ["cell.ts", "Editable cell", "cell.json"],
    ["tags.ts", "Tags in a form", "tags.json"],
    ["windows.ts", "Frames, popups", "notes.json"],
    ["playground.ts", "Playground"],
  ],
  Events: [
    ["fields.ts", "Restricted fields", "card-number.json", "phone-number.json", "hex.json"],
    ["values.ts", "Typed values"],
    ["focus.ts", "Leaving a group"],
    ["click.ts", "Control+click"],
    ["inspector.ts", "Keys as data"],
  ],
  Frameworks: [
    ["workspace.tsx", "Workspace", "workspace.json"],
    ["react.tsx", "React"],
    ["vue.ts", "Vue"],
    ["svelte.svelte", "Svelte"],
    ["solid.jsx", "Solid"],
  ],
};

export const nameOf = (file) => file.split(".")[0];
