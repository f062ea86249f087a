// What the inspector calls things.
import { titleOf } from "../../keymap/title.ts";
import type { LayerKey } from "../../registry/layer.ts";

export function nameOfBinding({ binding }: Pick<LayerKey, "binding">): string {
  const { command, release, description, args } = binding;
  return command || release ? titleOf({ command, release, args }) : (description ?? "policy only");
}

/** As in `<input#search type=search>`. It holds nothing that a person has typed. */
export function nameOfTarget(target: EventTarget | undefined): string {
  const element = target as Element;
  if (!element.localName)
    return element.nodeType === 9 ? "the document" : element.nodeType ? "a shadow root" : "the window";
  const details = ["type", "role", "contenteditable"].filter((name) => element.hasAttribute(name));
  const attributes = details.map((name) => ` ${name}=${element.getAttribute(name) || "true"}`).join("");
  return `<${element.localName}${element.id && `#${element.id}`}${attributes}>`;
}

const MAX_LENGTH = 40;

/** An object is not looked into, because that could call its methods. */
export function nameOfValue(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (Object(value) === value) return typeof value === "function" ? "a function" : "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > MAX_LENGTH ? `${value.slice(0, MAX_LENGTH)}…` : value);
}
