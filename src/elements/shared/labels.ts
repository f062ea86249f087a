import type { SETTINGS_LABELS } from "../settings/labels.ts";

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
};

// By way of a value, the type has no name of its own. So a library that exports an element's labels can spell it out.
declare const ALL_LABELS: typeof SHARED_LABELS & typeof SETTINGS_LABELS;
export type AllLabels = typeof ALL_LABELS;

/** A translation that is typed as `Labels` must go on compiling when a release adds a text. */
type Added =
  | "inactive"
  | "add"
  | "dismiss"
  | "edits"
  | "takesBack"
  | "undone"
  | "on"
  | "off"
  | "onlyChanged"
  | "isChanged"
  | "retry"
  | "notLoaded"
  | "loses"
  | "replacesMany";

/** Every text that the elements show. Set `labels` on an element to replace any of them. */
export type Labels = Omit<AllLabels, Added> & Partial<Pick<AllLabels, Added>>;
