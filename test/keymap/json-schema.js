// Builds keymap.schema.json from the validator's schemas. The descriptions live here, out of every app's bundle.
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { BINDING_FIELDS, DEFAULTS_FIELDS, KEYMAP_FIELDS, MAX_BINDINGS } from "../../src/keymap/schema.ts";

const DESCRIPTIONS = {
  $schema: "Where an editor finds this schema.",
  version: "The version of the keymap format.",
  name: "The keymap's name, for help screens and debugging.",
  timeout: "How long a sequence waits for its next press, in milliseconds. Default: 1000.",
  key: 'A key ("Enter"), chord ("$mod+k"), sequence ("g i"), pattern ("([0-9])"), mouse button ("Alt+MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward") or wheel ("$mod+Wheel", "WheelUp", "WheelDown", "WheelLeft", "WheelRight"), or an array of alternatives.',
  mac: "Replaces key on macOS and iOS.",
  win: "Replaces key on Windows.",
  linux: "Replaces key on Linux, Android and ChromeOS.",
  command: 'The name of the handler. Without one, only the policy applies. "-name" removes earlier bindings of name.',
  args: "Any JSON value, handed to the handler.",
  when: 'A condition such as "open && !readOnly". While it is false, nothing here applies.',
  within: "A CSS selector. Unless focus, or for the mouse the pointer, is on or inside a match, nothing here applies.",
  evenIfPrevented: "With true, runs even though other code has prevented the event. Default: false.",
  meta: "Any JSON value, such as an icon or keywords. Listings pass it through.",
  customizable: "With false, people can neither change its keys nor give them to another command. Default: true.",
  allow: 'The codes of the warnings that keyfold check leaves out here, such as "reserved".',
  preventDefault: "Whether to keep the browser from acting on the key: a boolean or a condition. Default: true.",
  stopPropagation: "Whether to keep the key from outer elements: a boolean or a condition. Default: true.",
  stopImmediatePropagation:
    "Whether to keep the key from later listeners too: a boolean or a condition. Default: false.",
  repeat: "With false, a held key runs the command once. Default: true.",
  inControls: "With true, takes the key even from a focused control that uses it. Default: false.",
  release: "A command to run once, when the press ends.",
  description: "What the binding does, for help screens.",
  group: "The heading that help screens put it under.",
};

/** JSON holds no functions, and whatever it does hold is valid `args`. */
function forJson(schema) {
  if (schema.type === "custom") return v.unknown();
  return schema.type === "union" ? v.union(schema.options.filter(({ type }) => type !== "function")) : schema;
}

function objectOf(fields) {
  const entries = Object.entries(fields).map(([name, schema]) => [name, v.optional(forJson(schema))]);
  const { $schema, required, ...object } = toJsonSchema(v.strictObject(Object.fromEntries(entries)));
  for (const [name, property] of Object.entries(object.properties)) property.description = DESCRIPTIONS[name];
  return object;
}

const having = (name, schema = {}) => ({ properties: { [name]: schema }, required: [name] });
const bindings = { $ref: "#/definitions/bindings" };
const header = objectOf(KEYMAP_FIELDS);

export const jsonSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "keyfold keymap",
  description: "An array of bindings, or an object that has them under bindings.",
  anyOf: [
    bindings,
    {
      ...header,
      properties: {
        ...header.properties,
        defaults: { ...objectOf(DEFAULTS_FIELDS), description: "What each binding has unless it says otherwise." },
        bindings,
      },
      required: ["bindings"],
    },
  ],
  definitions: {
    bindings: {
      description: "The bindings. Of two that take one key, the later wins.",
      type: "array",
      maxItems: MAX_BINDINGS,
      items: {
        ...objectOf(BINDING_FIELDS),
        anyOf: [
          ...["key", "mac", "win", "linux"].map((name) => having(name)),
          having("command", { type: "string", pattern: "^-" }),
        ],
      },
    },
  },
};
