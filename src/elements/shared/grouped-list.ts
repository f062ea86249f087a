import { titleOf } from "../../keymap/title.ts";
import { create } from "./dom.ts";
import type { AllLabels } from "./labels.ts";
import { rowsWithKey, searchRows } from "./search.ts";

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
  /** Shows only those of the rows that match the search and pass this test. Without one, all that match. */
  narrow(test?: (row: Row) => boolean): void;
}

export function nameOf(
  entry: { description?: string; command?: string; release?: string; args?: unknown },
  labels: AllLabels,
): string {
  return labels.text(titleOf(entry));
}

/** Rows under their groups' headings, and a field that filters them by name, group and key. */
export function createGroupedList(rows: readonly Row[], labels: AllLabels, query = ""): GroupedList {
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
      list,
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
  search.value = query;

  let isWanted: ((row: Row) => boolean) | undefined;

  function filter(): void {
    const titled = groups.flatMap(({ title, members }) =>
      members.filter((row) => isWanted?.(row) ?? true).map((row) => ({ ...row, title })),
    );
    const found = new Set(searchRows(titled, search.value, labels).map(({ element }) => element));
    for (const { members, element } of groups) {
      for (const row of members) row.element.hidden = !found.has(row.element);
      element.hidden = members.every((row) => row.element.hidden);
    }
    count.textContent = search.value.trim() || isWanted || !found.size ? labels.found(found.size) : "";
  }

  /** The groups are moved too, so a list that is not in the page yet gives them in their order. */
  function putKeyFirst(): HTMLElement[] {
    const first = new Set(rowsWithKey(rows, search.value));
    for (const { members, list } of groups)
      arrange(
        list,
        inFront(members, (row) => first.has(row)),
      );
    const sorted = inFront(groups, ({ members }) => members.some((row) => first.has(row)));
    const parent = sorted[0]?.parentElement;
    if (parent) arrange(parent, sorted);
    return sorted;
  }

  search.addEventListener("input", () => {
    putKeyFirst();
    filter();
  });
  if (query) filter();
  return {
    search,
    count,
    groups: putKeyFirst(),
    narrow(test) {
      isWanted = test;
      filter();
    },
  };
}

function inFront<Item extends { element: HTMLElement }>(
  items: readonly Item[],
  isFirst: (item: Item) => boolean,
): HTMLElement[] {
  return [...items].sort((a, b) => +isFirst(b) - +isFirst(a)).map(({ element }) => element);
}

/** Makes these the parent's last children, in this order. */
function arrange(parent: Element, elements: readonly Element[]): void {
  const isInOrder = elements.every((each, index) => each.nextElementSibling === (elements[index + 1] ?? null));
  if (!isInOrder) parent.append(...elements);
}
