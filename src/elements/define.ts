import { KeyfoldHelp } from "./help.ts";
import { register } from "./register.ts";
import { KeyfoldSettings } from "./settings.ts";

// Brings the tag names' types to whoever imports this file.
export type {} from "./index.ts";

register("keyfold-help", KeyfoldHelp);
register("keyfold-settings", KeyfoldSettings);
