import { titleOf } from "../keymap/keymap.ts";
import { create } from "./dom.ts";
import { keysAsText } from "./keycaps.ts";
import type { Labels } from "./labels.ts";

export interface Row {
  element: HTMLElement;
  name: string;
  group?: string;
  keys: readonly string[];
}

export interface GroupedList {
  search: HTMLInputElement;
  /** Says how many rows match the search. */
  count: HTMLElement;
  groups: HTMLElement[];
}

export function nameOf(entry: { description?: string; command?: string; args?: unknown }, labels: Labels): string {
  return labels.text(titleOf(entry));
}

/** Rows under their groups' headings, and a field that filters them by name, group and key. */
export function createGroupedList(rows: readonly Row[], labels: Labels): GroupedList {
  const byTitle = new Map<string, Row[]>();
  for (const row of rows) {
    const title = row.group ? labels.text(row.group) : labels.ungrouped;
    byTitle.set(title, [...(byTitle.get(title) ?? []), row]);
  }
  const groups = [...byTitle].map(([title, members]) => {
    const list = create("ul", {}, ...members.map(({ element }) => element));
    return {
      title,
      members,
      element: create("div", { part: "group" }, create("h3", { part: "heading" }, title), list),
    };
  });

  const search = create("input", {
    type: "search",
    part: "search",
    placeholder: labels.search,
    "aria-label": labels.search,
  });
  const count = create("p", { part: "count", role: "status" }, rows.length ? "" : labels.found(0));
  search.addEventListener("input", () => {
    const words = simplify(search.value).split(" ").filter(Boolean);
    for (const { title, members, element } of groups) {
      for (const row of members) {
        const text = simplify(`${title} ${row.name} ${keysAsText(row.keys, labels)} ${row.keys.join(" ")}`);
        row.element.hidden = !words.every((word) => text.includes(word));
      }
      element.hidden = members.every((row) => row.element.hidden);
    }
    const found = rows.filter((row) => !row.element.hidden).length;
    count.textContent = words.length || !found ? labels.found(found) : "";
  });
  return { search, count, groups: groups.map(({ element }) => element) };
}

/** Case and accents do not count in a search. */
function simplify(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
