import type { SETTINGS_LABELS } from "../settings/labels.ts";
import { PUNCTUATION_NAMES } from "./punctuation.ts";

/** The texts of the help, most of which the settings show too. */
export const SHARED_LABELS = {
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

  /** Translates a description or a group from the keymap. */
  text: (text: string): string => text,
  /** Translates one press, such as `Ctrl+K`. */
  key: (label: string): string => label,
  /** What a screen reader says for a key such as `,`. */
  spoken: (character: string): string => PUNCTUATION_NAMES[character] ?? character,
};

// By way of a value, the type has no name of its own. So a library that exports an element's labels can spell it out.
declare const ALL_LABELS: typeof SHARED_LABELS & typeof SETTINGS_LABELS;
export type AllLabels = typeof ALL_LABELS;

/** The texts that a translation must have. This list never grows, so that translations go on compiling. */
type Demanded =
  | "title"
  | "search"
  | "close"
  | "ungrouped"
  | "or"
  | "andThen"
  | "found"
  | "text"
  | "key"
  | "change"
  | "unbind"
  | "reset"
  | "resetAll"
  | "import"
  | "export"
  | "cancel"
  | "confirm"
  | "undo"
  | "noKey"
  | "characterKeys"
  | "recording"
  | "changed"
  | "conflict"
  | "reserved"
  | "mayType"
  | "blocksTyping"
  | "locked"
  | "switchedOff"
  | "wasReset"
  | "imported"
  | "notImported"
  | "problem";

/** Those that `Required<Labels>` asks for besides. Nor does this one grow. */
type Optional = "inactive" | "add" | "dismiss" | "edits" | "takesBack" | "undone" | "on" | "off";

/** Every other text is typed by a pattern, which `Required` leaves optional. It matches `retry`, and not `retryCount`. */
type Others = {
  [Name in Exclude<keyof AllLabels, Demanded | Optional> as `${Name}${Uppercase<string>}`]: AllLabels[Name];
};

/** Every text that the elements show. Set `labels` on an element to replace any of them. */
export type Labels = Pick<AllLabels, Demanded> & Partial<Pick<AllLabels, Optional>> & Others;
