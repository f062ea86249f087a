import { KeyfoldHelp } from "./help/element.ts";
import { KeyfoldSettings } from "./settings/element.ts";
import { register } from "./shared/register.ts";

// Brings the tag names' types to whoever imports this file.
export type {} from "./index.ts";

register("keyfold-help", KeyfoldHelp);
register("keyfold-settings", KeyfoldSettings);
