/** Every text that the elements show. Set `labels` on an element to replace any of them. */
export const DEFAULT_LABELS = {
  title: "Keyboard shortcuts",
  search: "Search shortcuts",
  close: "Close",
  ungrouped: "General",
  /** Between two keys for one command. */
  or: "or",
  /** Between the presses of a sequence. */
  andThen: "then",
  /** Read out for a row that the help shows dimmed. */
  inactive: "Not available here",
  found: (count: number): string => (count === 1 ? "1 shortcut" : `${count || "No"} shortcuts`),

  change: "Change",
  add: "Add",
  unbind: "Unbind",
  reset: "Reset",
  resetAll: "Reset all",
  import: "Import",
  export: "Export",
  cancel: "Cancel",
  confirm: "Use anyway",
  undo: "Undo",
  dismiss: "Dismiss",
  noKey: "No shortcut",
  characterKeys: "Single-character shortcuts",
  on: "On",
  off: "Off",
  recording: "Press keys, or Escape to cancel",
  changed: (name: string, keys: string): string => `${name}: ${keys}`,
  conflict: (key: string, names: string[]): string => `${key} conflicts with “${names.join("”, “")}”.`,
  reserved: (key: string, browser?: string): string => `${key} is reserved by ${browser ?? "the browser"}.`,
  mayType: (key: string): string => `${key} types a character on many keyboards.`,
  edits: (key: string): string => `${key} is needed to copy, paste or undo.`,
  takesBack: (key: string, name: string): string => `This takes ${key} from “${name}”.`,
  blocksTyping: (key: string): string => `${key} could no longer be typed in text fields.`,
  locked: (key: string): string => `${key} belongs to a shortcut that cannot be changed.`,
  switchedOff: (key: string): string => `${key} will not work while single-character shortcuts are off.`,
  wasReset: "All shortcuts are back to their defaults.",
  undone: "The last change was undone.",
  imported: (file: string): string => `Imported ${file}.`,
  notImported: (file: string, cause: string): string => `${file} was not imported: ${cause}`,
  /** A problem with the saved changes or the storage. */
  problem: (message: string): string => `Problem: ${message}`,

  /** Translates a description or a group from the keymap. */
  text: (text: string): string => text,
  /** Translates one press, such as `Ctrl+K`. */
  key: (label: string): string => label,
};

export type AllLabels = typeof DEFAULT_LABELS;

/** A translation that is typed as `Labels` must go on compiling when a release adds a text. */
type Added = "inactive" | "add" | "dismiss" | "edits" | "takesBack" | "undone" | "on" | "off";

export type Labels = Omit<AllLabels, Added> & Partial<Pick<AllLabels, Added>>;
