import { type Binding, type Keymap, keysOn } from "../keymap/keymap.ts";
import { titleOf } from "../keymap/title.ts";
import { labelOf, PLATFORM_NAMES } from "../keys/labels.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { writeConditions } from "../when/write.ts";

/** Keymaps as Markdown: a table for each group, with a column for each platform. */
export function cheatSheet(keymaps: readonly Keymap[]): string {
  return keymaps.map(sheetOf).join("\n");
}

function sheetOf({ name = "Keyboard shortcuts", bindings }: Keymap): string {
  const groups = new Map<string, Binding[]>([["", []]]);
  for (const binding of bindings) {
    const { group = "", keys, command, release, description } = binding;
    if (!keys.length || !(command || release || description)) continue;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(binding);
  }
  const sections = [...groups]
    .filter(([, members]) => members.length)
    .map(([group, members]) => (group ? `## ${asText(group)}\n\n` : "") + tableOf(members));
  return [`# ${asText(name)}\n`, ...sections].join("\n");
}

function tableOf(bindings: readonly Binding[]): string {
  const conditionOf = ({ scope, when }: Binding): string => writeConditions([scope, when]);
  const columns: [title: string, cell: (binding: Binding) => string][] = [["Action", titleOf]];
  for (const platform of PLATFORMS) columns.push([PLATFORM_NAMES[platform], (binding) => keysOf(binding, platform)]);
  if (bindings.some(conditionOf)) columns.push(["When", conditionOf]);

  const rows = [
    columns.map(([title]) => title),
    columns.map(() => "---"),
    ...bindings.map((binding) => columns.map(([, cell]) => asText(cell(binding)))),
  ];
  return rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

function keysOf(binding: Binding, platform: Platform): string {
  return keysOn(binding, platform)
    .map(({ presses }) => labelOf(presses, platform))
    .join(" or ");
}

/** Keeps Markdown, HTML and the table itself from reading anything into the text. */
function asText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/[\\`*_[\]|~$#]/g, "\\$&")
    .replace(/&(?=[\w\\])/g, "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}
