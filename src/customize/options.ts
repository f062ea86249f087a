// What `createUserKeymap` and `lazyUserKeymap` share. An app pays for it at first load, so it imports next to nothing.
import { assertCompiled, type Keymap } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { assertUsable, type KeymapStorage } from "./storage.ts";

/** From a command's old name to its new one. */
export type Renamed = Readonly<Record<string, string>>;

export interface UserKeymapOptions {
  storageKey: string;
  /** Default: localStorage. */
  storage?: KeymapStorage;
  /** Carries people's changes over to a command's new name, as in `{ save: "file.save" }`. */
  renamed?: Renamed;
  /** Hears of each bad entry, damaged store or failed save. Default: a console warning. */
  onIssue?: (issue: KeymapIssue) => void;
}

type Checked = UserKeymapOptions & Required<Pick<UserKeymapOptions, "renamed" | "onIssue">>;

/** Returns the options with their defaults. */
export function checkArguments(caller: string, defaults: Keymap, options: UserKeymapOptions): Checked {
  assertCompiled(defaults);
  if (!options?.storageKey) throw new TypeError(`keyfold: ${caller} needs a storageKey`);
  const {
    storageKey,
    storage,
    renamed = {},
    onIssue = ({ message }) => console.warn(`keyfold: ${storageKey}: ${message}`),
  } = options;
  const isMap = !!renamed && typeof renamed === "object" && !Array.isArray(renamed);
  if (!isMap || Object.values(renamed).some((name) => typeof name !== "string"))
    throw new TypeError('keyfold: "renamed" maps old names to new ones, as in { save: "file.save" }');
  if (storage) assertUsable(storage, storageKey);
  return { storageKey, storage, renamed, onIssue };
}
