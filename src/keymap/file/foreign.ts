// The keymap files of other programs, which people try because they are JSON too.
import { isRecord } from "../is-record.ts";

type Test = (value: unknown) => boolean;

const isListOf =
  (test: (entry: Record<string, unknown>) => unknown): Test =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.every((entry) => isRecord(entry) && test(entry));

const isJupyterList = isListOf(({ keys, command, selector }) => Array.isArray(keys) && command && selector);
const isObsidianList = isListOf(({ modifiers, key }) => Array.isArray(modifiers) && key);

const FORMATS: [program: string, test: Test][] = [
  ["Zed", isListOf(({ bindings, unbind }) => isRecord(bindings ?? unbind))],
  [
    "JupyterLab",
    (value) => isJupyterList(isRecord(value) ? (value.shortcuts ?? value["jupyter.lab.shortcuts"]) : value),
  ],
  ["Sublime Text", isListOf(({ keys, command }) => Array.isArray(keys) && /^[a-z\d_]+$/.test(`${command ?? ""}`))],
  ["Obsidian", (value) => isRecord(value) && !("bindings" in value) && Object.values(value).some(isObsidianList)],
];

/** Says whose file this is, if its shape tells. */
export function foreignFormatOf(definition: unknown): string | undefined {
  const [program] = FORMATS.find(([, test]) => test(definition)) ?? [];
  return program && `this looks like a keymap of ${program}, which has another format`;
}
