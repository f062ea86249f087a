import { KeyfoldHelp } from "./help.ts";
import { KeyfoldSettings } from "./settings.ts";

// Brings the tag names' types to whoever imports this file.
export type {} from "./index.ts";

for (const [name, element] of Object.entries({ "keyfold-help": KeyfoldHelp, "keyfold-settings": KeyfoldSettings })) {
  if (!globalThis.customElements?.get(name)) globalThis.customElements?.define(name, element);
}
