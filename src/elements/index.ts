import { KeyfoldHelp } from "./help/element.ts";
import { KeyfoldSettings } from "./settings/element.ts";

export type { Labels } from "./shared/labels.ts";
export { KeyfoldHelp, KeyfoldSettings };

declare global {
  interface HTMLElementTagNameMap {
    "keyfold-help": KeyfoldHelp;
    "keyfold-settings": KeyfoldSettings;
  }
}
