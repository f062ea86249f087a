/** Each demo's module, title, and the files that are shown beside it. */
export const sections = {
  Keymaps: [
    ["todo.js", "Todo list", "todo-save.json", "todo-undo.json"],
    ["2048.ts", "2048", "2048.ts"],
    ["mail.js", "Mail", "mail.json"],
    ["autocomplete.js", "Autocomplete", "autocomplete.json"],
    ["chat.js", "Chat box", "chat.json"],
    ["cell.js", "Editable cell", "cell.json"],
    ["tags.js", "Tags in a form", "tags.json"],
    ["playground.js", "Playground"],
  ],
  Events: [
    ["fields.js", "Restricted fields", "card-number.json", "phone-number.json", "hex.json"],
    ["values.js", "Typed values"],
    ["focus.js", "Leaving a group"],
    ["click.js", "Control+click"],
    ["inspector.js", "Key inspector"],
  ],
  Frameworks: [
    ["react.jsx", "React"],
    ["vue.js", "Vue"],
  ],
};

export const nameOf = (file) => file.split(".")[0];
