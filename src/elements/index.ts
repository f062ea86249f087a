import { KeyfoldHelp } from "./help.ts";
import { KeyfoldSettings } from "./settings.ts";

export type { Labels } from "./labels.ts";
export { KeyfoldHelp, KeyfoldSettings };

declare global {
  interface HTMLElementTagNameMap {
    "keyfold-help": KeyfoldHelp;
    "keyfold-settings": KeyfoldSettings;
  }
}
