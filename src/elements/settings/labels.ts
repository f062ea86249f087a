/** The texts that only the settings show. */
export const SETTINGS_LABELS = {
  change: "Change",
  add: "Add",
  unbind: "Unbind",
  reset: "Reset",
  resetAll: "Reset all",
  import: "Import",
  export: "Export",
  cancel: "Cancel",
  /** What the key's button does, once a key has been pressed for it. */
  finishRecording: "Done",
  confirm: "Use anyway",
  undo: "Undo",
  dismiss: "Dismiss",
  /** The filter, and the mark on the rows that it leaves. */
  onlyChanged: "Only changed",
  isChanged: "Changed",
  retry: "Try again",
  notLoaded: "The shortcuts did not load.",
  noKey: "No shortcut",
  characterKeys: "Single-character shortcuts",
  on: "On",
  off: "Off",
  recording: "Press keys, or Escape to cancel",
  changed: (name: string, keys: string): string => `${name}: ${keys}`,
  conflict: (key: string, names: string[]): string => `${key} conflicts with “${names.join("”, “")}”.`,
  /** Follows `conflict`, for a command that will no longer run by the key. */
  loses: (name: string): string => `“${name}” will lose this key.`,
  /** Follows `conflict`, for two commands that both keep the key. `place` names where the first applies. */
  winsWhere: (winner: string, other: string, place?: string): string =>
    `“${winner}” wins ${place ? `in ${place}` : "where it applies"}, and “${other}” elsewhere.`,
  /** Follows `conflict`, for a command of another keymap that is always active. */
  winsAlways: (winner: string, other: string): string => `“${winner}” wins, and “${other}” will not run by this key.`,
  waits: (key: string, name: string): string =>
    `${key} will wait a moment before it runs, because it also starts “${name}”.`,
  keptByField: (key: string): string => `${key} will not run here, because the text field or editor keeps it.`,
  textFields: "text fields",
  replacesMany: (old: string, key: string): string => `${old} stands for several keys. ${key} will replace them all.`,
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
  /** Follows `imported`. */
  skipped: (left: number): string => `${left === 1 ? "1 entry" : `${left} entries`} did not apply.`,
  /** The causes for `notImported`. */
  emptyFile: "there is no keymap in it",
  nothingApplies: "none of its shortcuts is for this app",
  notImported: (file: string, cause: string): string => `${file} was not imported: ${cause}`,
  /** A problem with the saved changes or the storage. */
  problem: (message: string): string => `Problem: ${message}`,
};
